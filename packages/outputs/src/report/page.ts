import { counted, duration, number } from '@crawlee-poet/core';
import { readTimeline, type Stretch } from '@crawlee-poet/job';
import { attention } from './attention.ts';
import { commonestRetryCause } from './causes.ts';
import { type Changes, changesSection } from './changes.ts';
import { duplicates, leftOut, sessions, statuses } from './counters.ts';
import type { ReportData } from './data.ts';
import { failures } from './failures.ts';
import { heatMap } from './heat-map.ts';
import { type Html, html } from './html.ts';
import { sampleItems } from './items.ts';
import { size } from './size.ts';
import { STYLES } from './styles.ts';
import { throughput } from './throughput.ts';

/** A second defence besides escaping: the page may run no script and load nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

/** The report as one HTML document. */
export function reportPage(data: ReportData, changes?: Changes): string {
  const timeline = readTimeline(data.stats);
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <meta http-equiv="x-dns-prefetch-control" content="off">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>${data.spider}: crawl report</title>
      <style>${STYLES}</style>
    </head>
    <body>
      ${heading(data, timeline)}
      <main>
        ${figures(data, timeline)}
        ${attention(data)}
        ${changes && changesSection(changes)}
        ${heatMap(data)}
        <div class="columns wide-left">${throughput(timeline)}${statuses(data.stats)}</div>
        ${failures(data)}
        <div class="columns">${sessions(data.stats)}${duplicates(data)}${leftOut(data.stats)}</div>
        ${sampleItems(data)}
      </main>
      <footer>Written by <code>poet report</code> on ${moment(Date.now())}.</footer>
    </body>
    </html>`.markup;
}

function heading({ spider, health, comparison, progress, isRunning }: ReportData, [first]: Stretch[]): Html {
  const status = health.isWhole ? 'Finished' : isRunning ? 'Running' : 'Not finished';
  const parts = [
    html`<span>Job <b>${health.job}</b></span>`,
    comparison && html`<span>Baseline <b>${comparison.baseline}</b></span>`,
    first && html`<span>Started <b>${moment(first.from)}</b></span>`,
  ];
  return html`<header>
    <p class="eyebrow">Crawl report</p>
    <h1>${spider} <span class="pill ${health.isWhole && progress.done ? 'good' : 'warn'}">${status}</span></h1>
    <p class="about">${parts}</p>
  </header>`;
}

function figures({ progress, stats, health }: ReportData, timeline: Stretch[]): Html {
  const { items, done, failed, waiting } = progress;
  const ms = timeline.reduce((sum, { from, to }) => sum + to - from, 0);
  const sites = new Set(health.rows.map(({ site }) => site)).size;
  const retries = `${number(Number(stats['retry/count'] ?? 0))} tried again${commonestRetryCause(stats)}`;
  const figure = (label: string, value: string, note: string | false, tone = '') =>
    html`<div class="card figure"><dt>${label}</dt><dd class="value ${tone}">${value}</dd><dd>${note}</dd></div>`;
  return html`<dl class="figures">
    ${figure('Items', number(items), sites > 0 && `from ${counted(sites, 'site')}`)}
    ${figure('Requests done', number(done), waiting ? `${number(waiting)} waiting` : `${size(Number(stats['download/bytes'] ?? 0))} downloaded`)}
    ${figure('Failed', number(failed), retries, failed ? 'bad' : '')}
    ${figure('Time', ms ? duration(ms) : '–', ms > 0 && `${number(((done + failed) * 1000) / ms)} requests/s`)}
  </dl>`;
}

function moment(time: number): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
