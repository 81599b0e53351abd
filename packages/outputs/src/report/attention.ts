import { counted, number } from '@crawlee-poet/core';
import type { Pair } from '../comparison/compare.ts';
import type { Finding } from '../comparison/finding.ts';
import { describeFinding, verdict } from '../comparison/wording.ts';
import { expectedValues } from './causes.ts';
import type { ReportData } from './data.ts';
import { type Content, clipped, type Html, html, section, urlList } from './html.ts';

const SHOWN = 20;

/** What a reader should act on, the gravest first. */
export function attention(data: ReportData): Html {
  const { comparison } = data;
  const findings = [
    ...(comparison?.findings ?? []).map((pair) => () => finding(pair)),
    ...[...(comparison?.values ?? []), ...data.others].map((one) => () => card(one)),
  ];
  const notices = noticesOf(data).filter(Boolean);
  const hint =
    comparison &&
    `${verdict(comparison)}.${comparison.isPartial ? ' One of the crawls was cut short, so only clear falls count.' : ''}`;
  if (!findings.length && !notices.length) {
    const rest = hint ?? 'Give the crawl a --baseline to learn when a field goes empty or its values go wrong.';
    return section(
      'attention',
      'Nothing needs attention',
      html`<p class="card alert good">No request failed. ${rest}</p>`,
    );
  }
  const body = html`${findings.length > 0 && html`<div class="findings">${findings.slice(0, SHOWN).map((draw) => draw())}</div>`}
    ${findings.length > SHOWN && html`<p class="hint">And ${counted(findings.length - SHOWN, 'more finding')}.</p>`}
    ${notices.length > 0 && html`<ul class="card alert warn notices">${notices.map((one) => html`<li>${one}</li>`)}</ul>`}`;
  return section('attention', 'Needs attention', body, hint);
}

function finding(pair: Pair): Html {
  const { page, site, notes, falls } = describeFinding(pair);
  const rows = falls.map(
    ({ names, before, now, why, samples }) => html`<div class="fall">
      <p><code>${names.join(', ')}</code> ${!!before && html`<span class="move">${before} → <b class="bad">${now}</b></span>`}
      <span class="muted">${why}</span></p>
      ${urlList(samples)}
    </div>`,
  );
  return html`<article class="card alert bad">
    <h3>${page} <span class="muted">on ${site}</span></h3>
    ${notes.length > 0 && html`<p class="bad">${sentence(notes.join('; '))}</p>`}
    ${rows}
  </article>`;
}

function card({ kind, message, urls = [], samples = [] }: Finding): Html {
  const rows = samples.map(
    ({ url, before, now }) => html`<div class="fall">
      <p class="values"><span class="muted">${before}</span> → <b class="bad">${now}</b></p>
      ${urlList(url ? [url] : [])}
    </div>`,
  );
  return html`<article class="card alert bad">
    <p class="eyebrow">${kind}</p>
    <p class="values">${clipped(message, 400)}</p>
    ${rows.length ? rows : urlList(urls)}
  </article>`;
}

function noticesOf({ stats, progress, causes, health, comparison, isRunning }: ReportData): Content[] {
  const told = new Set(comparison?.findings.map(({ now }) => now));
  const rows = health.rows.filter((row) => !told.has(row));
  const fallbacks = rows.flatMap(({ page, fallbacks }): Counted[] => (fallbacks ? [[page, fallbacks]] : []));
  const invalid = health.rows.flatMap(({ page, fields }) =>
    fields.flatMap(({ name, invalid }): Counted[] => (invalid ? [[`${page}.${name}`, invalid]] : [])),
  );
  const byCause = causes.map(({ cause, count }): Counted => [cause, count]);
  return [
    health.isWhole && !progress.items && html`<b>The crawl stored no items.</b>`,
    notice('failures', byCause, (count) => `${counted(count, 'request')} failed`),
    notice('coverage', fallbacks, (count) => `${counted(count, 'page')} fell back`),
    notice('coverage', invalid, (count) => `${counted(count, 'value')} broke a convention`),
    ...expectedValues(stats).map((words) => clipped(words, 200)),
    !health.isWhole &&
      !isRunning &&
      html`<b>The job is not finished:</b> ${counted(progress.waiting, 'request')} waiting.`,
  ];
}

type Counted = [name: string, count: number];

/** `5 requests failed: 3 × HTTP 404, 2 × ECONNRESET` */
function notice(anchor: string, counts: Counted[], headline: (total: number) => string): Content {
  const totals = new Map<string, number>();
  for (const [name, count] of counts) totals.set(name, (totals.get(name) ?? 0) + count);
  const sorted = [...totals].sort((a, b) => b[1] - a[1]);
  const total = sorted.reduce((sum, [, count]) => sum + count, 0);
  const named = sorted.slice(0, 3).map(([name, count]) => `${number(count)}\u00a0×\u00a0${clipped(name, 80)}`);
  const more = sorted.length > 3 && `, and ${counted(sorted.length - 3, 'more kind')}`;
  return total > 0 && html`<a href="#${anchor}">${headline(total)}</a>: ${named.join(', ')}${more}`;
}

function sentence(words: string): string {
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;
}
