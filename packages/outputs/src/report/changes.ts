import { counted, number } from '@crawlee-poet/core';
import type { Diff, DiffSummary, ItemChange } from '../diff/diff.ts';
import { fits } from '../tables/values.ts';
import { clipped, type Html, html, link, nothing, section } from './html.ts';

const MOVES = 10;
const FIELDS = 8;
/** Items may use values as the names of fields. */
const MAX_COUNTED_FIELDS = 1000;

interface PriceMove {
  name: string;
  url: string;
  was: string;
  now: string;
  currency: string;
  /** The new price over the old. */
  ratio: number;
}

/** What the report shows of a diff. It does not grow with the number of items. */
export type Changes =
  | { summary: DiffSummary; fields: [name: string, count: number][]; moves: PriceMove[]; moved: number }
  | { unreadable: string };

export async function readChanges(diff: Diff): Promise<Changes> {
  const fields = new Map<string, number>();
  let [moves, moved]: [PriceMove[], number] = [[], 0];
  // Half the price is as large a move as twice the price.
  const sizeOf = ({ ratio }: PriceMove) => Math.abs(Math.log(ratio));
  for await (const row of diff.rows()) {
    for (const name of Object.keys(row.before ?? {}))
      if (fields.has(name) || fields.size < MAX_COUNTED_FIELDS) fields.set(name, (fields.get(name) ?? 0) + 1);
    const move = priceMove(row);
    if (!move) continue;
    moved++;
    moves = [...moves, move].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOVES);
  }
  return { summary: diff.summary, fields: [...fields].sort((a, b) => b[1] - a[1]).slice(0, FIELDS), moves, moved };
}

/** Prices in different currencies cannot be compared, and a price of zero has no ratio. */
function priceMove({ item, before = {} }: ItemChange): PriceMove | undefined {
  const [was, now] = [before.price, item.price];
  if (before.currency || before.currencyRaw || !fits('decimal', was) || !fits('decimal', now)) return undefined;
  const ratio = Number(now) / Number(was);
  if (!(ratio > 0) || ratio === 1 || ratio === Infinity) return undefined;
  const text = (value: unknown) => (typeof value === 'string' ? value : '');
  const name = text(item.name) || text(item.title) || text(item.sku);
  return { name, url: text(item.url), was: String(was), now: String(now), currency: text(item.currency), ratio };
}

export function changesSection(changes: Changes): Html {
  if ('unreadable' in changes) return section('changes', 'Changes', nothing(changes.unreadable));
  const { summary, fields, moves, moved } = changes;
  const figure = (label: string, count: number) =>
    html`<div class="card figure"><dt>${label}</dt><dd class="value">${number(count)}</dd></div>`;
  const commonest = fields.map(([name, count]) => `${clipped(name, 40)} (${number(count)})`).join(', ');
  return section(
    'changes',
    'Changes',
    html`<dl class="figures changes">
        ${figure('Added', summary.added)}${figure('Changed', summary.changed)}${figure('Removed', summary.removed)}
        ${summary.unknown > 0 && figure('Not reached', summary.unknown)}
      </dl>
      ${summary.warnings.map((words) => html`<p class="card alert warn">${clipped(words, 400)}</p>`)}
      ${moves.length > 0 && movesTable(moves, moved)}`,
    html`Items against the baseline.${commonest && ` Changed most often: ${commonest}.`} <code>poet diff</code> lists them all.`,
  );
}

function movesTable(moves: PriceMove[], moved: number): Html {
  const rows = moves.map(({ name, url, was, now, currency, ratio }) => {
    const percent = Math.abs(ratio - 1) * 100;
    return html`<tr>
      <td dir="auto">${url ? link(url, name) : clipped(name || 'An item with no name', 120)}</td>
      <td>${clipped(was, 16)}</td><td>${clipped(now, 16)} ${clipped(currency, 4)}</td>
      <td><b>${ratio > 1 ? '+' : '−'}${percent < 0.05 ? '<0.1' : number(percent)}%</b></td>
    </tr>`;
  });
  return html`<div class="card"><table class="moves">
    <caption>Largest price moves${moved > moves.length && html` <span class="muted">of ${counted(moved, 'move')}</span>`}</caption>
    <tr><th>Item</th><th>Before</th><th>Now</th><th>Move</th></tr>${rows}
  </table></div>`;
}
