import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { goProgram, hasGo } from './go.mjs';

const CONNECTIONS = 32;
export const POET = join(import.meta.dirname, '../../../../dist/poet.js');

const file = (name) => join(import.meta.dirname, 'contenders', name);
export const node = (...args) => [
  process.execPath,
  '--import',
  new URL('usage.mjs', import.meta.url).href,
  ...args.map(String),
];
export const poet =
  (spider, program = POET) =>
  (start) =>
    node(
      program,
      'crawl',
      file(spider),
      '--url',
      start,
      '--job',
      'job',
      '-o',
      'items.jsonl',
      '--concurrency',
      CONNECTIONS,
      '--per-host',
      CONNECTIONS,
    );
const scrapySettings = [
  'LOG_LEVEL=ERROR',
  'TELNETCONSOLE_ENABLED=0',
  `CONCURRENT_REQUESTS=${CONNECTIONS}`,
  `CONCURRENT_REQUESTS_PER_DOMAIN=${CONNECTIONS}`,
];

/** Each command runs in an empty folder, and leaves its items in items.jsonl and its usage in usage.json. */
export const CONTENDERS = {
  poet: { label: 'crawlee-poet, page objects', command: poet('page-objects.ts') },
  'by-hand': { label: 'crawlee-poet, handler by hand', command: poet('by-hand.ts') },
  cheerio: {
    label: 'CheerioCrawler, defaults',
    isPeer: true,
    // On real pages it outgrows Node's default heap of 4 GB.
    command: (start) => node('--max-old-space-size=12288', file('cheerio.mjs'), start, CONNECTIONS),
  },
  'cheerio-tuned': {
    label: 'CheerioCrawler, tuned',
    isPeer: true,
    command: (start) => node(file('cheerio.mjs'), start, CONNECTIONS, 'tuned'),
  },
  scrapy: {
    label: 'Scrapy',
    isPeer: true,
    debianPackages: 'python3-scrapy',
    isPresent: () => spawnSync('scrapy', ['version']).status === 0,
    command: (start) => [
      'scrapy',
      'runspider',
      file('scrapy_spider.py'),
      '-a',
      `start=${start}`,
      '-o',
      'items.jsonl',
      ...scrapySettings.flatMap((one) => ['-s', one]),
    ],
  },
  go: {
    label: 'Go with goquery',
    isPeer: true,
    debianPackages: 'golang-go golang-github-puerkitobio-goquery-dev',
    isPresent: hasGo,
    command: (start) => [goProgram(), start, String(CONNECTIONS)],
  },
  download: {
    label: 'Download only',
    hasNoItems: true,
    command: (start, pages) => node(file('download.mjs'), new URL(start).origin, CONNECTIONS, pages),
  },
};

/** The same crawl as `poet`, run by the build in another checkout. */
export function otherBuild(checkout) {
  return {
    label: 'the other build',
    isPeer: true,
    command: poet('page-objects.ts', join(checkout, 'dist/poet.js')),
  };
}
