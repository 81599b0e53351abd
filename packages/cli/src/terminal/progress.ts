import { createRequire } from 'node:module';
import { counted, duration, number } from '@crawlee-poet/core';
import type { Progress } from '@crawlee-poet/job';
import { isLive, packed, paint, width } from './style.ts';

const PLAIN_EVERY_MS = 5000;
const RATE_WINDOW_MS = 5000;
const BAR_WIDTH = 24;

/** Shows how a crawl is going on standard error: redrawn in place on a terminal, a plain line now and then elsewhere. */
export class ProgressDisplay {
  readonly #draw = isLive ? liveLines() : undefined;
  readonly #started = Date.now();
  readonly #samples: [time: number, ended: number][] = [];
  #lastLine = this.#started;

  constructor(private readonly maxRequests = Infinity) {}

  update({ done, failed, waiting, items }: Progress, files: string[] = []): void {
    const now = Date.now();
    const ended = done + failed;
    const parts = [`${number(done)} done`, `${number(waiting)} waiting`];
    if (failed) parts.push(paint('red', `${number(failed)} failed`));
    parts.push(
      counted(items, 'item'),
      ...files,
      `${number(this.#rate(now, ended))} pages/s`,
      duration(now - this.#started),
    );
    const share = ended / (Math.min(ended + waiting, this.maxRequests) || 1);
    if (this.#draw) this.#draw([bar(share), ...packed(parts, paint('dim', ' · '), width())].join('\n'));
    else if (now - this.#lastLine >= PLAIN_EVERY_MS) {
      this.#lastLine = now;
      process.stderr.write(`${parts.join(', ')}\n`);
    }
  }

  /** Takes the live lines off the screen, so that something else can be written there. */
  clear(): void {
    this.#draw?.clear();
  }

  #rate(now: number, ended: number): number {
    this.#samples.push([now, ended]);
    while (now - (this.#samples[0]?.[0] ?? now) > RATE_WINDOW_MS && this.#samples.length > 2) this.#samples.shift();
    const [since, before] = this.#samples[0] as [number, number];
    return now > since ? ((ended - before) * 1000) / (now - since) : 0;
  }
}

function bar(share: number): string {
  const percent = `${Math.floor(Math.min(share, 1) * 100)}%`.padStart(4);
  const label = ` ${percent}${width() >= BAR_WIDTH + 27 ? ' of the requests known' : ''}`;
  const length = Math.max(Math.min(BAR_WIDTH, width() - label.length), 0);
  const filled = Math.round(Math.min(share, 1) * length);
  return `${paint('cyan', '█'.repeat(filled))}${paint('dim', '░'.repeat(length - filled))}${label}`;
}

/** Loaded only for a terminal. */
function liveLines(): typeof import('log-update').default {
  const { createLogUpdate }: typeof import('log-update') = createRequire(import.meta.url)('log-update');
  return createLogUpdate(process.stderr, { showCursor: true });
}
