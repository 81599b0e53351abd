// One thread, laid out in the ways of the usual forum programs.
import { ForumThread, getItem, HttpResponse } from 'crawlee-poet';
import { expect, test } from 'vitest';

interface Post {
  id: number;
  name: string;
  day: number;
  text: string;
}

const POSTS: Post[] = [
  { id: 701, name: 'wren', day: 14, text: 'My sourdough stays flat however long it rises. I have tried since 2019.' },
  { id: 702, name: 'oak_7', day: 15, text: 'Feed the starter twice a day for a week, and keep it somewhere warm.' },
  { id: 703, name: 'Mill Race', day: 17, text: 'Same here!' },
  { id: 704, name: 'wren', day: 22, text: 'That did it. The loaf was twice as high this morning, thank you.' },
];
const signature = ({ id }: Post) => `Baker number ${id}: flour, water, salt and time are all that anyone needs.`;
const seconds = ({ day }: Post) => Date.UTC(2021, 2, day, 10, 15) / 1000;

const LAYOUTS: [string, (post: Post) => string, wrapper?: string][] = [
  [
    'a profile list beside the body',
    (p) => `<div id="p${p.id}" class="post has-profile bg${p.id % 2}"><div class="inner"><dl class="postprofile"><dt>
    <a href="./memberlist.php?mode=viewprofile&u=${p.id}" class="username">${p.name}</a></dt><dd><strong>Posts:</strong> ${p.id}</dd>
    <dd><strong>Joined:</strong> Mon Jan 05, 2015 9:00 am</dd></dl><div class="postbody"><h3><a href="#p${p.id}">Re: Flat bread</a></h3>
    <p class="author"><a href="./viewtopic.php?p=${p.id}#p${p.id}"><span class="sr-only">Post</span></a><span>by <strong>
    <a href="./memberlist.php?mode=viewprofile&u=${p.id}">${p.name}</a></strong> » </span>Sun Mar ${p.day}, 2021 10:15 am</p>
    <div class="content">${p.text}</div><div id="sig${p.id}" class="signature">${signature(p)}</div></div></div></div>`,
  ],
  [
    'a title for each post, and a quotation as the body',
    (
      p,
    ) => `<li class="postbitlegacy" id="post_${p.id}"><div class="posthead"><span class="postdate"><span class="date">03-${p.day}-2021,
    <span class="time">10:15 AM</span></span></span><a href="threads/31?p=${p.id}#post${p.id}">#${p.id}</a></div><div class="postdetails">
    <div class="userinfo"><a class="username" href="member.php?${p.id}-x"><strong>${p.name}</strong></a><span class="usertitle">Senior Member</span>
    <dl><dt>Join Date</dt><dd>Jan 2015</dd></dl></div><div class="postbody"><h2 class="title icon">Flat bread</h2><div class="content">
    <div id="post_message_${p.id}"><blockquote class="postcontent restore">${p.text}</blockquote></div></div>
    <blockquote class="signature restore">${signature(p)}</blockquote></div></div></li>`,
    'ol',
  ],
  [
    'a table for each post, with a signature under a line',
    (
      p,
    ) => `<table id="post${p.id}" class="tborder"><tr><td class="thead">03-${p.day}-2021, 10:15 AM</td><td class="thead">#${p.id}</td></tr>
    <tr><td class="alt2"><div id="postmenu_${p.id}"><a class="bigusername" href="member.php?u=${p.id}">${p.name}</a></div><div class="smallfont">Member</div>
    <div class="smallfont"><div>Join Date: Jan 2015</div><div>Posts: ${p.id}</div></div></td><td class="alt1" id="td_post_${p.id}">
    <div id="post_message_${p.id}">${p.text}</div><div>__________________<br>${signature(p)}</div></td></tr></table>`,
  ],
  [
    'rows of spans',
    (
      p,
    ) => `<tr><td class="row${p.id % 2}"><span class="name"><a name="${p.id}"></a><b>${p.name}</b></span><br><span class="postdetails">Regular<br>
    Joined: 05 Jan 2015<br>Posts: ${p.id}</span></td><td class="row${p.id % 2}"><table><tr><td><span class="postdetails">Posted: Sun Mar ${p.day}, 2021 10:15 am
    <span class="gen">&nbsp;</span> Post subject: Flat bread</span></td></tr><tr><td><span class="postbody">${p.text}<br>_________________<br>${signature(p)}</span></td></tr>
    </table></td></tr><tr><td><a href="#top">Back to top</a></td><td><a href="profile.php?mode=viewprofile&u=${p.id}"><img alt="View profile"></a></td></tr>`,
    'table',
  ],
  [
    'articles with a time element',
    (
      p,
    ) => `<article class="message message--post" data-author="${p.name}" id="js-post-${p.id}"><div class="message-cell--user"><h4 class="message-name">
    <a href="/members/x.${p.id}/" class="username">${p.name}</a></h4><dl><dt>Joined</dt><dd>Jan 5, 2015</dd></dl></div><div class="message-main"><header>
    <a href="/threads/31/post-${p.id}"><time datetime="2021-03-${p.day}T10:15:00+0000">Sunday at 10:15 AM</time></a></header><div class="message-content">
    <article class="message-body"><div class="bbWrapper">${p.text}</div></article><div class="message-lastEdit">Last edited: <time datetime="2021-04-01T08:00:00+0000">Apr 1, 2021</time></div>
    <aside class="message-signature"><div class="bbWrapper">${signature(p)}</div></aside></div></div></article>`,
  ],
  [
    'a subject that links to the post',
    (
      p,
    ) => `<div class="windowbg${p.id % 2 || ''}"><div class="post_wrapper"><div class="poster"><h4><a href="index.php?action=profile;u=${p.id}">${p.name}</a></h4>
    <ul><li class="postgroup">Newbie</li><li class="postcount">Posts: ${p.id}</li></ul></div><div class="postarea"><div class="keyinfo">
    <h5><a href="index.php?topic=31.msg${p.id}#msg${p.id}">Re: Flat bread</a></h5><div class="smalltext">« <strong>Reply #${p.id} on:</strong> March ${p.day}, 2021, 10:15:00 AM »</div></div>
    <div class="post"><div class="inner" id="msg_${p.id}">${p.text}</div></div></div><div class="moderatorbar"><div class="signature">${signature(p)}</div></div></div></div>`,
  ],
  [
    'a note of an edit beside the date',
    (
      p,
    ) => `<div class="post" id="post_${p.id}"><div class="post_author"><strong><a href="/User-${p.id}">${p.name}</a></strong><div class="author_statistics">Posts: ${p.id}<br>
    Joined: Jan 2015</div></div><div class="post_content"><div class="post_head"><span class="post_date">03-${p.day}-2021, 10:15 AM
    <span class="post_edit">(This post was last modified: 04-01-2021, 08:00 AM by <a href="/User-9">keeper</a>.)</span></span></div>
    <div class="post_body scaleimages" id="pid_${p.id}">${p.text}</div><div class="signature">${signature(p)}</div></div></div>`,
  ],
  [
    'a head and a body side by side',
    (
      p,
    ) => `<div id="post-${p.id}" class="bbp-reply-header"><div class="bbp-meta"><span class="bbp-reply-post-date">March ${p.day}, 2021 at 10:15 am</span>
    <a href="/forums/topic/flat/#post-${p.id}">#${p.id}</a></div></div><div class="loop-item-${p.id} reply"><div class="bbp-reply-author">
    <a href="/forums/users/${p.id}/"><span class="bbp-author-name">${p.name}</span></a><div class="bbp-author-role">Participant</div></div>
    <div class="bbp-reply-content"><p>${p.text}</p></div></div>`,
  ],
  [
    'a date that only an attribute gives in full',
    (
      p,
    ) => `<li class="Item" id="Comment_${p.id}"><div class="Meta"><a href="/profile/${p.id}" class="Username">${p.name}</a>
    <span class="when" data-timestamp="${seconds(p)}">${p.day} months ago</span></div><div class="Message userContent">${p.text}</div></li>`,
    'ul',
  ],
  [
    'the day on which a member joined, ahead of the post',
    (
      p,
    ) => `<div class="entry"><div class="side"><a href="/user/${p.id}">${p.name}</a><p>Member since</p><p>5 January 2015 09:00</p></div>
    <div class="words"><p>${p.text}</p></div><p class="foot">${p.day} March 2021</p></div>`,
  ],
  [
    'guests with no profile',
    (p) =>
      `<div class="msg"><div class="top"><b>${p.name}</b> <span>${p.day}.03.2021, 10:15</span></div><div class="txt">${p.text}</div></div>`,
  ],
];

async function read(main: string) {
  const body = `<html lang="en"><head><title>Flat bread - Bakers</title></head><body><nav><a href="/">Bakers</a></nav><h1>Flat bread</h1>${main}
    <footer>All times are UTC. The time now is 11:20.</footer></body></html>`;
  const url = 'https://bakers.example/forum/viewtopic.php?t=31';
  const { posts } = await getItem(ForumThread, new HttpResponse({ url, body }));
  return posts?.map(({ author, datePublished, text }) => [author?.name, datePublished?.slice(0, 10), text]);
}
const expected = ({ name, day, text }: Post) => [name, `2021-03-${day}`, text];

test.each(LAYOUTS)('%s', async (_, layout, tag = 'div') => {
  for (const posts of [POSTS, POSTS.slice(0, 2), POSTS.slice(0, 1)])
    expect(await read(`<${tag}>${posts.map(layout).join('')}</${tag}>`)).toEqual(posts.map(expected));
});
