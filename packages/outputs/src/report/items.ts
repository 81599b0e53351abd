import { counted, ExactInteger, holdsSecret, parseJson } from '@crawlee-poet/core';
import type { StoredItem } from '@crawlee-poet/job';
import type { ReportData } from './data.ts';
import { clipped, type Html, html, link, nothing, section } from './html.ts';

const MAX_FIELDS = 16;
const MAX_DEPTH = 3;
const MAX_LENGTH = 200;

export function sampleItems({ items, progress }: ReportData): Html {
  if (!items.length) return section('items', 'Sample items', nothing('The job holds no items.'));
  const hint = `${items.length} of ${counted(progress.items, 'item')}, with long values cut short.`;
  return section('items', 'Sample items', html`<div class="items">${items.map(card)}</div>`, hint);
}

function card({ type, json }: StoredItem): Html {
  const fields = Object.entries(parseJson(json, withoutSecrets) as object);
  const rows = fields
    .slice(0, MAX_FIELDS)
    .map(([name, value]) => html`<dt>${clipped(name, 40)}</dt><dd dir="auto">${shown(value)}</dd>`);
  return html`<article class="card item">
    <h3 class="eyebrow">${type || 'object'}</h3>
    <dl>${rows}</dl>
    ${fields.length > MAX_FIELDS && html`<p class="muted">And ${counted(fields.length - MAX_FIELDS, 'more field')}.</p>`}
  </article>`;
}

/** An item may hold a request with its headers, or a login that the spider was given. */
function withoutSecrets(name: string, value: unknown): unknown {
  return /(headers|cookies?)$/i.test(name) || (typeof value === 'string' && holdsSecret(name, 'text')) ? '***' : value;
}

function shown(value: unknown): Html {
  const isUrl = typeof value === 'string' && /^https?:\/\/\S{1,2000}$/.test(value);
  return isUrl ? link(value) : html`${clipped(inWords(value), MAX_LENGTH)}`;
}

/** `name: Acme, size: (w: 2, h: 3)`. It is easier on the eye than JSON, and has spaces to break at. */
function inWords(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null || value instanceof ExactInteger)
    return value === '' ? '""' : String(value);
  const entries = depth > MAX_DEPTH ? [] : Object.entries(value).slice(0, MAX_FIELDS);
  const parts = entries.map(([name, part]) => (Array.isArray(value) ? '' : `${name}: `) + inWords(part, depth + 1));
  if (Object.keys(value).length > parts.length) parts.push('…');
  return depth || !parts.length ? `(${parts.join(', ')})` : parts.join(', ');
}
