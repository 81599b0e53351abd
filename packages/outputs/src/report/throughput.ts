import { duration, number } from '@crawlee-poet/core';
import type { AttemptKind, Stretch } from '@crawlee-poet/job';
import { type Html, html, nothing, section } from './html.ts';

const MAX_BARS = 48;
/** With fewer attempts than this in a bar, the chart would show chance and not speed. */
const TRIES_PER_BAR = 6;
const KINDS: [AttemptKind, string][] = [
  ['done', 'done'],
  ['retry', 'tried again'],
  ['failed', 'failed'],
];

export interface Chart {
  /** The time in which the job ran, without its pauses. */
  ms: number;
  /** Attempts a second, in equal parts of that time. */
  bars: Record<AttemptKind, number>[];
  /** Where it was resumed, from 0 to 1. */
  resumes: number[];
}

/** Lays the stretches end to end, and shares each span's attempts among the bars that it overlaps. */
export function chartOf(timeline: Stretch[]): Chart {
  const ms = timeline.reduce((sum, { from, to }) => sum + to - from, 0);
  const tries = timeline.flatMap(({ spans }) => spans).reduce((sum, { count }) => sum + count, 0);
  const length = Math.min(MAX_BARS, Math.max(8, Math.round(tries / TRIES_PER_BAR)));
  const bars = Array.from({ length }, () => ({ done: 0, retry: 0, failed: 0 }));
  const width = ms / length;
  const starts: number[] = [];
  let elapsed = 0;
  for (const stretch of timeline) {
    for (const { from, to, kind, count } of stretch.spans) {
      const [left, right] = [elapsed + from - stretch.from, elapsed + to - stretch.from];
      for (const [at, bar] of bars.entries()) {
        const overlap = Math.min(right, (at + 1) * width) - Math.max(left, at * width);
        if (overlap > 1e-6) bar[kind] += (count * (overlap / (to - from)) * 1000) / width;
      }
    }
    starts.push(elapsed / ms);
    elapsed += stretch.to - stretch.from;
  }
  return { ms, bars, resumes: starts.slice(1) };
}

export function throughput(timeline: Stretch[]): Html {
  if (!timeline.length) return section('throughput', 'Throughput', nothing('The job holds no times of requests.'));
  const { ms, bars, resumes } = chartOf(timeline);
  const peak = Math.max(...bars.map(({ done, retry, failed }) => done + retry + failed));
  // A polite crawl may make one request in minutes.
  const [unit, factor] = peak < 1 / 60 ? ['an hour', 3600] : peak < 1 ? ['a minute', 60] : ['a second', 1];
  const top = roundedUp(peak * factor);
  const percent = (part: number) => `${(part * 100).toFixed(2)}%`;
  const columns = bars.map((bar, at) => {
    const kinds = KINDS.filter(([kind]) => bar[kind]);
    const rates = kinds.map(([kind, words]) => `${number(bar[kind] * factor)} ${words}`).join(', ') || 'none';
    const parts = kinds.map(
      ([kind]) => html`<i class="${kind}" style="height:${percent((bar[kind] * factor) / top)}"></i>`,
    );
    return html`<div class="bar" title="At ${duration((ms * at) / bars.length)}: ${rates} ${unit}">${parts}</div>`;
  });
  const label = `Requests ${unit} over ${duration(ms)}, at most ${number(peak * factor)}`;
  return section(
    'throughput',
    'Throughput',
    html`<div class="card">
      <p class="legend"><span>Requests ${unit}</span>${KINDS.map(([kind, words]) => html`<span><i class="${kind}"></i> ${words}</span>`)}
      ${resumes.length > 0 && html`<span><i class="resume"></i> resumed</span>`}</p>
      <div class="chart" role="img" aria-label="${label}">
        <div class="y-axis"><span>${number(top)}</span><span>${number(top / 2)}</span><span>0</span></div>
        <div class="plot">${columns}${resumes.map((at) => html`<i class="resume" style="left:${percent(at)}"></i>`)}</div>
        <div class="x-axis"><span>0</span><span>${duration(ms / 2)}</span><span>${duration(ms)}</span></div>
      </div>
    </div>`,
  );
}

/** The next number that is round, and whose half is too. */
function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return ([1, 2, 3, 4, 6, 8].find((step) => step * power >= value) ?? 10) * power;
}
