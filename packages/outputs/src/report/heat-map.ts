import { counted, number } from '@crawlee-poet/core';
import type { FieldCoverage, PageCoverage } from '@crawlee-poet/job';
import { fieldOf, type Rate, rateOf, share } from '@crawlee-poet/job';
import { type Change, fallen, type Pair } from '../comparison/compare.ts';
import { lossesOf, missesOf, percent } from '../comparison/wording.ts';
import type { ReportData } from './data.ts';
import { type Html, html, nothing, section } from './html.ts';

/** The worst and largest rows are open, the next are folded, and the rest are left out, for a crawl of very many sites. */
const OPEN_ROWS = 12;
const MAX_ROWS = 300;
/** The generic pages know dozens of fields that most sites lack. So many empty cells would hide the ones that matter. */
const MAX_EMPTY_CELLS = 3;
/** A smaller change against the baseline is not marked, in points. */
const MIN_MOVE = 2;

interface Cell {
  name: string;
  rate: Rate;
  field?: FieldCoverage;
  change?: Change;
}

export function heatMap({ health, comparison }: ReportData): Html {
  if (!health.rows.length) return section('coverage', 'Field coverage', nothing('No page object ran in this job.'));
  const pairs = new Map(comparison?.pairs.map((pair) => [pair.now, pair]));
  const isWorse = (row: PageCoverage) => Number(!!pairs.get(row)?.changes.some(({ hasFallen }) => hasFallen));
  const rows = health.rows.toSorted((a, b) => isWorse(b) - isWorse(a) || b.pages - a.pages);
  const draw = (from: number, to: number) => rows.slice(from, to).map((row) => heatRow(row, pairs.get(row)));
  const folded = html`<details><summary>${counted(rows.length - OPEN_ROWS, 'more row')}</summary>${draw(OPEN_ROWS, MAX_ROWS)}
    ${rows.length > MAX_ROWS && html`<p class="hint">The ${number(rows.length - MAX_ROWS)} smallest are left out.</p>`}</details>`;
  const scale = [0, 1, 2, 3, 4].map((level) => html`<i class="heat-${level}"></i>`);
  return section(
    'coverage',
    'Field coverage',
    html`<div class="card heat-map">${draw(0, OPEN_ROWS)}${rows.length > OPEN_ROWS && folded}</div>`,
    html`The share of pages on which each field was filled: <span class="scale">none ${scale} all.</span>
    ${comparison && 'Arrows give the change against the baseline, in points.'}`,
  );
}

function heatRow(row: PageCoverage, pair: Pair | undefined): Html {
  const cells = cellsOf(row, pair);
  const blank = cells.filter(isBlank);
  const isCrowded = blank.length > MAX_EMPTY_CELLS;
  const was = pair && pair.before.pages !== row.pages && `, was ${number(pair.before.pages)}`;
  return html`<div class="heat-row">
    <div>
      <h3>${row.page}</h3>
      <p class="muted">${row.site} · ${counted(row.pages, 'page')}${was}</p>
      ${lossesOf(row).map((loss) => html`<p class="warn">${loss}</p>`)}
    </div>
    <div>
      <ul class="cells">${cells.filter((one) => !(isCrowded && isBlank(one))).map(cell)}</ul>
      ${isCrowded && html`<p class="muted never">Never filled: ${blank.map(({ name }) => name).join(', ')}</p>`}
      ${!cells.length && html`<p class="muted">No field was read.</p>`}
    </div>
  </div>`;
}

function cellsOf(row: PageCoverage, pair: Pair | undefined): Cell[] {
  const lost = (pair ? fallen(pair) : []).map(({ name }) => name);
  return [...new Set([...row.fields.map(({ name }) => name), ...lost])].flatMap((name) => {
    const field = fieldOf(row, name);
    const rate = rateOf(row, field);
    const one = rate && { name, rate, field, change: pair?.changes.find((change) => change.name === name) };
    return one && !(field?.isDefault && isBlank(one)) ? [one] : [];
  });
}

function isBlank({ rate, field, change }: Cell): boolean {
  return !rate.filled && !field?.failed && !field?.invalid && !change?.before.filled;
}

function cell({ name, rate, field, change }: Cell): Html {
  const level = rate.filled === rate.of ? 4 : Math.min(3, Math.ceil(share(rate) * 3));
  const points = change ? Math.round((share(rate) - share(change.before)) * 100) : 0;
  const isMoved = change?.hasFallen || Math.abs(points) >= MIN_MOVE;
  const counts = [`${number(rate.filled)} of ${number(rate.of)} filled`, ...(field ? missesOf(field) : [])];
  const title = counts.join(', ') + (change ? `. Baseline: ${percent(change.before)}` : '');
  const faults = { failed: field?.failed, invalid: field?.invalid };
  return html`<li class="${change?.hasFallen ? 'fell' : `heat-${level}`}" title="${title}">
    <span class="name">${breakable(name)}</span>
    <span><b>${percent(rate)}</b> ${isMoved && html`<small>${points > 0 ? '▲' : '▼'}${Math.abs(points) || '<1'}</small>`}</span>
    ${Object.entries(faults).map(([word, count]) => !!count && html`<small class="fault">${number(count)} ${word}</small>`)}
  </li>`;
}

/** A name that is too long for its cell breaks between its words, as in `sub` and `Categories`. */
function breakable(name: string): Html[] {
  return name.split(/(?<=[a-z])(?=[A-Z])/).map((word, at) => html`${at > 0 && html`<wbr>`}${word}`);
}
