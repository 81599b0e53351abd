import { printable, withoutPasswords } from '@crawlee-poet/core';
import { escapeUTF8 } from 'entities';

/** Markup that is safe to put into the page. Only `html` makes it. */
class Html {
  constructor(readonly markup: string) {}
}

export type { Html };
export type Content = Html | string | number | false | undefined | readonly Content[];

/** A template in which every value is text, unless it came from another such template. Quote every attribute. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, at) => part.replace(/\n\s*/g, '\n') + markupOf(values[at])).join(''));
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  return content === false || content === undefined ? '' : escapeUTF8(printable(String(content)));
}

/** Passwords go first, since half a URL would no longer show where its password ends. */
export function clipped(text: string, length: number): string {
  const safe = withoutPasswords(text);
  return safe.length > length ? `${safe.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : safe;
}

/** Only a web address becomes a link. */
export function link(url: string, label = ''): Html {
  const text = clipped(label || url, 120);
  return /^https?:\/\//i.test(url) ? html`<a href="${url}" rel="noreferrer">${text}</a>` : html`${text}`;
}

export function urlList(urls: readonly string[]): Content {
  return urls.length > 0 && html`<ul class="urls">${urls.map((url) => html`<li>${link(url)}</li>`)}</ul>`;
}

export function section(id: string, title: string, body: Content, hint?: Content): Html {
  return html`<section id="${id}"><h2>${title}</h2>${!!hint && html`<p class="hint">${hint}</p>`}${body}</section>`;
}

export function nothing(words: string): Html {
  return html`<p class="card muted">${words}</p>`;
}
