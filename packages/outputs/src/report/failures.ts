import { counted, number } from '@crawlee-poet/core';
import type { Cause, ReportData } from './data.ts';
import { clipped, type Html, html, nothing, section, urlList } from './html.ts';

const SHOWN = 20;

export function failures({ causes }: ReportData): Html {
  if (!causes.length) return section('failures', 'Failures', nothing('No request failed.'));
  const rest =
    causes.length > SHOWN && html`<p class="muted">And ${counted(causes.length - SHOWN, 'rarer cause')}.</p>`;
  return section(
    'failures',
    'Failures',
    html`<div class="card">${causes.slice(0, SHOWN).map(failure)}${rest}</div>`,
    html`<code>poet retry</code> tries them again, and <code>poet export --failed</code> lists them all.`,
  );
}

function failure({ cause, count, message, urls }: Cause): Html {
  const isRepeat = message === `${cause} for GET ${urls[0]}`;
  return html`<article class="cause">
    <b class="count bad">${number(count)} ×</b>
    <div><h3>${clipped(cause, 160)}</h3>${!isRepeat && html`<p class="muted">${clipped(message, 400)}</p>`}${urlList(urls)}</div>
  </article>`;
}
