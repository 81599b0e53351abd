import { ForumSpider, JobsSpider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, type Json, serve } from '#kit';

test('the forum spider reads each page of each thread once, and calls no action', async () => {
  const post = (id: number) => `<div class="post" id="p${id}"><a href="/memberlist.php?u=${id}">user${id}</a>
    <span>2021-03-04 10:15</span><div class="content">This is what was said in post number ${id}.</div>
    <a href="/posting.php?mode=quote&p=${id}">Quote</a></div>`;
  const thread = (id: number, more = '') => `<h1>Thread ${id}</h1>${post(id)}${post(id + 1)}${more}`;
  const entry = (id: number) => `<li><a href="/viewtopic.php?t=${id}&sid=${Math.random()}">Thread ${id}</a>
    <a href="/viewtopic.php?t=${id}&p=9#p9">Last post</a></li>`;
  const pages = {
    '/': '<h1>Board</h1><a href="/viewforum.php?f=1">Support</a><a href="/ucp.php?mode=login">Log in</a>',
    '/viewforum.php?f=1': `<h1>Support</h1><a href="/viewforum.php?f=1&action=mark_read">Mark read</a>
      <ul>${entry(10)}</ul><a href="?f=1&start=25">Next</a>`,
    '/viewforum.php?f=1&start=25': `<h1>Support</h1><ul>${entry(10)}${entry(30)}${entry(40)}</ul>`,
    '/viewtopic.php?t=10': thread(10, '<a href="?t=10&start=2">Next</a>'),
    '/viewtopic.php?t=10&start=2': thread(20),
    '/viewtopic.php?t=30': thread(30),
    '/viewtopic.php?t=40': '<h1>Members only</h1>',
  };
  const site = await serve(pages);
  const { items, stats, failures } = await crawled(ForumSpider, { urls: [`${site.url}/`] });
  const authors = items.flatMap(({ posts }) => posts.map(({ author }: Json) => author.name));
  expect(authors.sort()).toEqual([10, 11, 20, 21, 30, 31].map((id) => `user${id}`));
  expect([failures, stats['items/dropped/no posts found']]).toEqual([[], 1]);
  expect(
    site
      .paths()
      .filter((path) => path !== '/robots.txt')
      .sort(),
  ).toEqual(Object.keys(pages).sort());
});

test.each([
  ['/Forum-Bread', '/Thread-Flat-bread', ['/ratethread.php?tid=31&rating=5', '/Thread-Flat-bread?action=lastpost']],
  ['/index.php?board/2-bread/', '/index.php?thread/31-flat/', ['/index.php?hash=4f&mark=forums']],
  ['/index.php?board=2.0', '/index.php?topic=31.0', ['/index.php?board=2.0;sort=subject']],
  [
    '/forums/bread.2/',
    '/threads/flat.31/',
    ['/threads/flat.31/reply', '/forums/bread.2/post-thread', '/forums/-/mark-read'],
  ],
  ['/category/2/bread', '/topic/31/search', ['/topic/31/search/4', '/post.php?tid=31']],
])('from %s, the forum spider reads the one post of %s and calls no tool', async (section, thread, tools) => {
  const link = (href: string) => `<a href="${href}">Some words</a>`;
  const site = await serve({
    '/': `<h1>Bakers</h1>${link(section)}`,
    [section]: `<h1>Bread</h1>${[thread, ...tools].map(link).join('')}`,
    [thread]: `<h1>Flat bread</h1><div><a href="/user/4">wren</a> <span>2021-03-04 10:15</span>
      <div>My sourdough stays flat however long it rises.</div></div>`,
  });
  const { items } = await crawled(ForumSpider, { urls: [`${site.url}/`] });
  expect(items).toMatchObject([{ posts: [{ author: { name: 'wren' } }] }]);
  expect(site.paths().filter((path) => path !== '/robots.txt')).toEqual(['/', section, thread]);
});

test('the jobs spider goes from a home page to declared and plain postings', async () => {
  const declared = (title: string) =>
    `<h1>${title}</h1><script type="application/ld+json">${JSON.stringify({ '@type': 'JobPosting', title })}</script>`;
  const site = await serve({
    '/': '<h1>Mill</h1><a href="/flour">Flour</a><footer><a href="/careers">Careers</a></footer>',
    '/careers': `<h1>Careers</h1><a href="/careers/miller">Miller</a><a href="/careers/miller/apply">Apply</a>
      <a href="https://board.example/jobs/77">Driver</a><a href="?page=2">Next</a>`,
    '/careers?page=2': '<h1>Careers</h1><a href="/careers/baker">Baker</a>',
    '/careers/miller': declared('Miller'),
    '/careers/baker': `<main><h1>Baker</h1><p>You will bake our bread from four in the morning, five days a week.</p>
      <a href="/careers/baker/apply">Apply now</a></main>`,
  });
  const { items, stats, failures } = await crawled(JobsSpider, { urls: [`${site.url}/`] });
  expect(items.map(({ jobTitle }) => jobTitle).sort()).toEqual(['Baker', 'Miller']);
  expect(items.find(({ jobTitle }) => jobTitle === 'Baker')?.description).toContain('four in the morning');
  expect([failures, stats['links/skipped/job on another site']]).toEqual([[], 1]);
});
