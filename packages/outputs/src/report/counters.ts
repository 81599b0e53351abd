import { STATUS_CODES } from 'node:http';
import type { StatValue } from '@crawlee-poet/core';
import { counted, number } from '@crawlee-poet/core';
import type { ReportData } from './data.ts';
import { type Content, clipped, type Html, html, nothing, section } from './html.ts';
import { sessionEvents } from './session-events.ts';

const SHOWN = 14;

type Stats = Record<string, StatValue>;
type Row = [label: string, count: number, tone?: string];

const TONES: Record<string, string> = { 2: 'done', 3: 'other', 4: 'retry' };

/** The sessions' events in the order of a session's life. Any other is shown by its own name. */
const SESSION_EVENTS = new Map([
  ['init/check-passed', 'Sessions started'],
  ['init/check-failed', 'Starts that failed their check'],
  ['init/check-error', 'Starts whose check threw'],
  ['init/failed', 'Starts that failed'],
  ['use/check-passed', 'Responses that passed the check'],
  ['use/check-failed', 'Responses that failed the check'],
  ['use/check-error', 'Responses whose check threw'],
  ['use/failed', 'Requests that failed'],
  ['use/expired', 'Sessions that expired'],
]);
const LEARNED_SKIPS = 'duplicate URL';

export function statuses(stats: Stats): Html {
  const rows = under(stats, 'download/status/').map(
    ([status, count]): Row => [`${status} ${STATUS_CODES[status] ?? ''}`, count, TONES[status.charAt(0)] ?? 'failed'],
  );
  return section('statuses', 'Statuses', table(rows, 'Nothing was downloaded.'));
}

export function sessions(stats: Stats): Html {
  const events = sessionEvents(stats);
  const rows = [...new Set([...SESSION_EVENTS.keys(), ...events.keys()])].map(
    (event): Row => [SESSION_EVENTS.get(event) ?? event, events.get(event) ?? 0],
  );
  return section('sessions', 'Sessions', table(rows, 'The crawl used no sessions.'));
}

export function duplicates({ stats, learned }: ReportData): Html {
  const rows: Row[] = [
    ['Repeated requests left out', count(stats, 'requests/duplicate')],
    ['Repeated items dropped', count(stats, 'items/duplicate') + count(stats, 'duplicate_items')],
    ['URLs that a rule simplified', count(stats, 'duplicate_url_discarder/request/url_modified')],
    ['Skipped by learned rules', count(stats, `requests/skipped/${LEARNED_SKIPS}`)],
    ['Fetched to test those rules', count(stats, 'learning/sampled')],
    ['Restored after a wrong rule', count(stats, 'learning/restored')],
  ];
  const rules = learned
    .slice(0, SHOWN)
    .map(
      ([pattern, names]) =>
        html`<li>Ignores <code>${clipped(names.join(', '), 100)}</code> in ${clipped(pattern, 100)}</li>`,
    );
  const rest = learned.length > SHOWN && html`<li>And ${counted(learned.length - SHOWN, 'more rule')}.</li>`;
  const list =
    rules.length > 0 && html`<ul class="card learned"><li class="eyebrow">Learned rules</li>${rules}${rest}</ul>`;
  return section('duplicates', 'Duplicates', [table(rows, 'No request or item came twice.'), list]);
}

export function leftOut(stats: Stats): Html {
  const rows = [
    ...under(stats, 'requests/skipped/', 'Requests: ').filter(([label]) => !label.endsWith(LEARNED_SKIPS)),
    ...under(stats, 'links/skipped/', 'Links: '),
    ...under(stats, 'items/dropped/', 'Items: '),
    ['Next pages with no items', count(stats, 'pages/no_items/next_page')] as Row,
    ...under(stats, 'pages/no_items/handler/', 'Pages that gave nothing: '),
  ];
  return section('left-out', 'Left out', table(rows, 'Nothing was skipped or dropped.'));
}

function count(stats: Stats, key: string): number {
  const value = stats[key];
  return typeof value === 'number' ? value : 0;
}

/** The counters under a prefix, the largest first. */
function under(stats: Stats, prefix: string, label = ''): Row[] {
  const keys = Object.keys(stats).filter((key) => key.startsWith(prefix));
  return keys.map((key): Row => [label + key.slice(prefix.length), count(stats, key)]).sort((a, b) => b[1] - a[1]);
}

function table(all: Row[], ifNone: string): Content {
  const rows = all.filter(([, count]) => count > 0);
  if (!rows.length) return nothing(ifNone);
  const most = rows.reduce((most, [, count]) => Math.max(most, count), 0);
  const lines = rows.slice(0, SHOWN).map(
    ([label, count, tone]) => html`<div>
      <dt>${clipped(label, 100)}</dt>
      <dd>${number(count)}</dd>
      ${!!tone && html`<dd class="meter"><i class="${tone}" style="width:${((count / most) * 100).toFixed(1)}%"></i></dd>`}
    </div>`,
  );
  const rest = rows.length > SHOWN && html`<p class="muted">And ${counted(rows.length - SHOWN, 'more kind')}.</p>`;
  return html`<div class="card"><dl class="counters">${lines}</dl>${rest}</div>`;
}
