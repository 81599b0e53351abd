import { Article, ForumThread, getItem, HttpResponse } from 'crawlee-poet';
import { expect, test } from 'vitest';

const POSTS = [
  ['wren', '2021-03-04', 'My sourdough stays flat however long it rises. What am I doing wrong?'],
  ['oak_7', '2021-03-05', 'Feed the starter twice a day for a week, and keep it somewhere warm.'],
  ['wren', '2021-03-12', 'That did it. The loaf was twice as high this morning, thank you.'],
] as const;
type Layout = (name: string, day: string, text: string, id: number) => string;
const boxes: Layout = (name, day, text, id) => `<div class="post" id="p${id}">
  <div class="who"><a href="/members/${name}/?sid=1f">${name}</a><p>Joined: 2015-01-02</p></div>
  <div class="main"><span>${day} 10:15</span><div class="content">${text}<div class="signature">Bake on.</div></div></div></div>`;
const rows: Layout = (name, day, text) =>
  `<tr><td class="head"><a href="/members/${name}/">${name}</a> ${day} 10:15</td></tr><tr><td class="words">${text}</td></tr>`;
const all = (layout: Layout) => POSTS.map(([name, day, text], index) => layout(name, day, text, 70 + index)).join('');
const response = (main: string, url = 'https://bakers.example/forum/viewtopic.php?t=31') =>
  new HttpResponse({
    url,
    body: `<html><head><title>Flat bread - Bakers</title></head><body><h1>Flat bread</h1>${main}</body></html>`,
  });

test.each([
  ['boxes', all(boxes)],
  ['table rows', `<table>${all(rows)}</table>`],
  ['a copy for crawlers', `<noscript>${all(boxes)}</noscript>`],
])('reads the posts in %s', async (_, main) => {
  const thread = await getItem(ForumThread, response(main));
  expect(thread).toMatchObject({ threadId: '31', topic: { name: 'Flat bread' } });
  expect(thread.posts).toMatchObject(
    POSTS.map(([name, day, text]) => ({
      text,
      datePublished: `${day}T10:15:00`,
      author: { name, url: `https://bakers.example/members/${name}/` },
    })),
  );
});

test('reads a thread that is only declared', async () => {
  const [first, ...comment] = POSTS.map(([name, datePublished, text]) => ({ author: { name }, datePublished, text }));
  const data = JSON.stringify({ '@type': 'DiscussionForumPosting', headline: 'Flat bread', ...first, comment });
  const { posts } = await getItem(ForumThread, response(`<script type="application/ld+json">${data}</script>`));
  expect(posts?.map(({ author, datePublished, text }) => [author?.name, datePublished, text])).toEqual(POSTS);
});

test('a thread is no article, and the comments under an article are no thread', async () => {
  expect((await getItem(Article, response(all(boxes)))).getProbability()).toBeLessThan(0.1);
  const story = `<p>${'A starter is flour and water in which wild yeast has settled. '.repeat(12)}</p>`;
  const blog = response(story + all(boxes), 'https://bakers.example/2021/03/01/on-starters');
  expect((await getItem(ForumThread, blog)).posts).toBeNull();
  expect((await getItem(Article, blog)).getProbability()).toBeGreaterThan(0.5);
});

test('a list of threads has no posts', async () => {
  const entry: Layout = (name, day, text, id) =>
    `<li><h3><a href="/threads/${id}">Thread ${id}</a></h3><a href="/members/${name}">${name}</a> ${day}<p class="text">${text}</p></li>`;
  expect(
    (await getItem(ForumThread, response(`<ul>${all(entry)}</ul>`, 'https://bakers.example/forum/'))).posts,
  ).toBeNull();
});
