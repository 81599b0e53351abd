import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readBaseline, readLocalJob } from '@crawlee-poet/job';
import { field, handler, Retry, Spider, WebPage } from 'crawlee-poet';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { crawled, folder, serve } from '#kit';
import { chromiumPath } from '../../../../test/kit/tools.ts';
import { readReportData } from './data.ts';
import { reportPage } from './page.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: await chromiumPath() });
});
afterAll(() => browser.close());

const LONG = 'W'.repeat(400);
const MARKUP = '"></a></style><script>document.title="ran"</script><img src="pixel.png">';

class PageWithANameThatIsFarTooLongForTheScreenOfAnyPhone extends WebPage {
  @field get text() {
    if (this.url.includes('/broken')) throw new Retry(this.html);
    return this.html;
  }
  @field get aPriceWithANameThatIsLongerThanAnyCell() {
    return this.css('.price').text();
  }
}

class Notes extends Spider {
  @handler async parse(page: PageWithANameThatIsFarTooLongForTheScreenOfAnyPhone) {
    const request = { headers: [{ name: 'Cookie', value: 'id=hunter2' }], apiKey: 'hunter2' };
    return { ...(await page.toItem()), [MARKUP]: 'javascript:alert(1)', url: page.url, request };
  }
}

/** The report of a site that sends markup as its text, and has lost its prices since the baseline. */
async function report({ withBaseline = true, maxRequests = 100 } = {}): Promise<string> {
  let price = '<p class="price">3</p>';
  const site = await serve({ '/gone': { status: 404 }, '*': () => `${MARKUP}${price}${LONG}` });
  const paths = [...[1, 2, 3, 4].map((n) => `/${n}?${LONG}'&password=hunter2`), '/broken', '/gone'];
  const urls = paths.map((path) => `http://me:hunter2@${site.host}${path}`);
  const settings = { maxRetries: 0, headers: { authorization: 'Bearer hunter2' } };
  const baseline = withBaseline ? await readBaseline(await crawled(Notes, { urls, settings })) : undefined;
  price = '';
  const job = await readLocalJob((await crawled(Notes, { urls, settings: { ...settings, maxRequests } })).job);
  const facts = await readReportData(job, baseline).finally(() => job.close());
  const sessions = { 'sessions/pools/a.example@US/init/check-passed': 2, 'sessions/pools/b/init/check-passed': 3 };
  return reportPage({ ...facts, stats: { ...facts.stats, ...sessions }, learned: [[`a.example/${LONG}/*`, ['ref']]] });
}

async function opened(html: string, options: BrowserContextOptions = {}) {
  const url = pathToFileURL(join(folder({ 'report.html': html }), 'report.html')).href;
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  const others: string[] = [];
  page.on('request', (request) => request.url() !== url && others.push(request.url()));
  page.on('console', (message) => others.push(message.text()));
  await page.goto(url);
  return { page, others };
}

test('the report shows each part, with what needs attention first', async () => {
  const { page } = await opened(await report());
  const text = (selector: string) => page.locator(selector).innerText();
  expect(await page.locator('h2').allInnerTexts()).toEqual(
    'Needs attention|Field coverage|Throughput|Statuses|Failures|Sessions|Duplicates|Left out|Sample items'.split('|'),
  );
  expect(await text('#attention')).toMatch(/aPriceWith\w+ 100% → 0% 4 empty of 4 pages.*2 requests failed/s);
  expect(await text('.fell')).toMatch(/aPriceWith\w+\s+0% ▼100/);
  expect(await text('#statuses')).toMatch(/200 OK\s+5\s+404 Not Found\s+1/);
  expect(await text('#failures')).toMatch(/HTTP 404.*\/gone/s);
  expect(await text('#sessions')).toMatch(/Sessions started\s+5/);
  expect(await text('#duplicates')).toContain('Ignores ref in a.example/');
  expect(await page.locator('.bar .done').count()).toBeGreaterThan(0);
  expect(await page.locator('.item').count()).toBe(4);
});

test('scraped text stays text, no secret is shown, and no request leaves the file', async () => {
  const html = await report();
  // Without its policy, so that the escaping is what is tested.
  const { page, others } = await opened(html.replace(/<meta http-equiv="Content-Security-Policy".*/, ''));
  for (const part of ['#items', '#failures']) expect(await page.locator(part).innerText()).toContain(MARKUP);
  expect(await page.locator('script, img, body style, a:not([href^="http:"], [href^="#"])').count()).toBe(0);
  expect([await page.title(), others]).toEqual(['Notes: crawl report', []]);
  expect(html).not.toContain('hunter2');
  expect((await opened(html)).others).toEqual([]);
});

test('nothing reaches past the side of a phone', async () => {
  const { page } = await opened(await report(), { viewport: { width: 320, height: 600 }, isMobile: true });
  const tooWide = `[...document.querySelectorAll('body *')].filter((one) => one.getBoundingClientRect().right > 320).length`;
  expect(await page.evaluate(`[document.documentElement.scrollWidth, ${tooWide}]`)).toEqual([320, 0]);
});

/** The page's luminance, and the lowest contrast of any text with what is behind it, both as WCAG defines them. */
const CONTRAST = `(() => {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminance = (color) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => sum + weight * linear(color.match(/\\d+/g)[at] / 255), 0);
  const behind = (one) => {
    const color = getComputedStyle(one).backgroundColor;
    return color.startsWith('rgba') ? behind(one.parentElement) : luminance(color);
  };
  const hasText = (one) => [...one.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
  const ratios = [...document.querySelectorAll('body *')].filter(hasText).map((one) => {
    const [a, b] = [luminance(getComputedStyle(one).color) + 0.05, behind(one) + 0.05];
    return Math.max(a / b, b / a);
  });
  return [behind(document.body), Math.min(...ratios)];
})()`;

test('it follows dark mode, and all text is legible in both', async () => {
  const html = await report();
  for (const colorScheme of ['light', 'dark'] as const) {
    const { page } = await opened(html, { colorScheme });
    const [luminance, contrast] = await page.evaluate<[number, number]>(CONTRAST);
    expect(luminance < 0.1).toBe(colorScheme === 'dark');
    expect(contrast).toBeGreaterThanOrEqual(4.5);
  }
});

test('a job in which nothing has happened yet has a whole report', async () => {
  const { page } = await opened(await report({ withBaseline: false, maxRequests: 0 }));
  const text = await page.locator('body').innerText();
  expect(text).toContain('The job is not finished');
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
});
