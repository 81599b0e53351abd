import {
  BrowserResponse,
  HttpClient,
  HttpResponse,
  Item,
  printable,
  type Selector,
  type SelectorList,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { Standalone } from '@crawlee-poet/engine';
import { itemFrom, type RequestScope, type Resolution, type Target } from '@crawlee-poet/injector';
import type { PageFlags } from '../flags/page.ts';
import { typeNamed } from '../project/load.ts';
import { guardConsole, say, warning } from '../terminal/messages.ts';
import { paint } from '../terminal/style.ts';
import { failure, PageRun, pageOptions, targetFor } from './page-run.ts';
import { runRepl, summaryOf } from './repl.ts';
import { type PageSource, sourceOf } from './source.ts';
import { view } from './view.ts';

export interface ShellFlags extends PageFlags {
  render?: boolean;
  view?: boolean;
}

/** What the shell holds of the page that it is on. */
interface Opened {
  response: HttpResponse | BrowserResponse;
  page: object | undefined;
  item: unknown;
  http: HttpClient;
}

const NAMES = [
  ['css(), xpath()', "query the response, as in css('h1').text(); also jmespath(), $"],
  ['http', 'sends extra requests, as in await http.get(url)'],
  ['await go(url)', 'moves to a URL, or to the link in a selector'],
  ['view()', 'opens the response in your browser, as the crawler saw it'],
  ['.exit', 'leaves, as Ctrl-D does'],
];

/** Runs `poet shell`. */
export async function runShell(first: string, flags: ShellFlags): Promise<void> {
  guardConsole({ stdoutHasData: false });
  const source = await sourceOf(first, flags);
  const options = await pageOptions(flags);
  const type = typeNamed(flags.item, options);
  await Standalone.use(options, async (standalone) => {
    // An error page is just what one opens a shell to look at.
    const run = (at: PageSource) => new PageRun(standalone, at, { pageParams: flags.param, allowStatus: '*' });
    let opened: Opened;
    const moveTo = async (at: PageSource) => {
      opened = await open(run(at), type, flags.render ? BrowserResponse : HttpResponse);
      publish(opened);
      return opened;
    };
    Object.assign(globalThis, {
      view: () => view(opened.response),
      async go(link: string | URL | Selector | SelectorList) {
        const href = typeof link === 'object' && 'attr' in link ? (link.attr('href') ?? link.get()) : link;
        if (!href) throw new UsageError('go() needs a URL, or a selector that found a link.');
        await moveTo({ url: opened.response.urljoin(href) });
      },
    });
    const { response } = await moveTo(source);
    if (process.stdin.isTTY) for (const [name = '', text = ''] of NAMES) sayName(name, text);
    if (flags.view) say(`Opening ${view(response)}`);
    await runRepl();
  });
}

async function open(run: PageRun, type: Type, kind: Type<Opened['response']>): Promise<Opened> {
  const target = targetFor('shell', type);
  return run.run(target, async (scope) => {
    downloadOnce(scope);
    const { resolution, item, error } = await tryItem(run, target, scope);
    const built = resolution?.response;
    const isWanted = built && (kind === HttpResponse || built instanceof kind);
    const response = isWanted
      ? built
      : await run.resolve(targetFor('shell', kind), scope).call(([one]) => one as Opened['response']);
    if (error) say(warning(`There is no item. ${failure(error)}`));
    return { response, item, page: resolution && pageOf(resolution), http: new HttpClient((one) => scope.send(one)) };
  });
}

/** The response is asked for again where the item failed before it came. */
function downloadOnce(scope: RequestScope): void {
  const download = scope.download.bind(scope);
  let started: Promise<HttpResponse> | undefined;
  scope.download = () => (started ??= download());
}

/** A page object that fails is a reason to open the shell, so its error is only noted. */
async function tryItem(run: PageRun, target: Target, scope: RequestScope) {
  let resolution: Resolution | undefined;
  try {
    resolution = run.resolve(target, scope);
    return { resolution, item: await resolution.call(([built]) => itemFrom(target.dependencies[0] as Type, built)) };
  } catch (error) {
    return { resolution, error };
  }
}

function pageOf(resolution: Resolution): object | undefined {
  const [step] = resolution.plan.args;
  const name = step?.kind === 'choice' && resolution.originOf(step).name;
  return [...resolution.pages].findLast((page) => page.constructor.name === name);
}

function publish(opened: Opened): void {
  const { response, page, item } = opened;
  const queries = (['css', 'xpath', 'jmespath'] as const).map((name) => [name, response[name].bind(response)]);
  Object.assign(globalThis, opened, Object.fromEntries(queries));
  // Cheerio is loaded on first use.
  const set = (value: unknown) => Object.defineProperty(globalThis, '$', { value, writable: true });
  Object.defineProperty(globalThis, '$', { get: () => response.$, set, configurable: true });
  sayName('response', summaryOf(response));
  sayName('page', page?.constructor.name ?? 'undefined');
  sayName('item', item instanceof Item ? item.constructor.name : typeof item);
}

function sayName(name: string, text: string): void {
  say(`${paint('bold', name.padEnd(16))}${printable(text)}`);
}
