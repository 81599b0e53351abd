import {
  counted,
  genericRegistry,
  messageOf,
  Product,
  printable,
  RulesRegistry,
  registrableDomain,
  type Type,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { Standalone } from '@crawlee-poet/engine';
import type { Plan } from '@crawlee-poet/injector';
import type { ProjectFlags } from '../flags/page.ts';
import { standaloneOptions, typeNamed } from '../project/load.ts';
import { excerpt, toUrl } from '../start-urls/address.ts';
import { guardConsole } from '../terminal/messages.ts';
import { tint } from '../terminal/style.ts';
import { sampleOf } from './patterns.ts';
import { type PlanData, planData, treeLines } from './plan-data.ts';
import { type Loss, RuleComparison } from './rule-comparison.ts';
import { patternText, type RuleData, ruleData } from './rule-data.ts';
import { labelled, printData, printLines, wrapped } from './text.ts';

export interface ExplainFlags extends ProjectFlags {
  item?: string;
  urlRules?: string[];
  all?: boolean;
  json?: boolean;
}

/** What `poet explain --json` prints. Keys may be added, and none may change. */
interface Explanation {
  url: string;
  item: string;
  winner: {
    page: string;
    by: 'rule' | 'generic' | 'provider' | 'name';
    pattern: string | null;
    rule: RuleData | null;
  } | null;
  losers: ({ page: string; rule: RuleData } & Loss)[];
  /** What `UseFallback` leads to, in order. */
  fallbacks: string[];
  plan: PlanData | null;
  /** Why there is no plan. */
  error: string | null;
  canonicalUrl: string;
  sessionPool: string | null;
}

/** More rules for other sites than this are only counted. */
const FEW = 5;
const LABEL = 15;

/** Runs `poet explain`. */
export async function runExplain(text: string, flags: ExplainFlags): Promise<void> {
  guardConsole({ stdoutHasData: true });
  RulesRegistry.warnsOfTies = false;
  const url = toUrl(text.trim());
  if (!url)
    throw new UsageError(`${excerpt(text)} is not a web address. It must begin with http://, https:// or a host.`);
  const options = await standaloneOptions(flags);
  if (flags.urlRules) options.settings = { ...options.settings, ...{ urlRules: flags.urlRules } };
  const named = flags.item === undefined ? undefined : typeNamed(flags.item, options);
  const explanation = await Standalone.use(options, async (standalone) =>
    explain(standalone, url, named ?? likelyType(standalone.network.injector.registry, url)),
  );
  await (flags.json ? printData(explanation) : printLines(linesOf(explanation, !!flags.all)));
}

/** `Product`, unless the project has nothing to do with products. */
function likelyType(registry: RulesRegistry, url: string): Type {
  const rules = [...registry.matches(url).map(({ rule }) => rule), ...registry];
  const [first] = rules;
  if (!first || rules.some(({ toReturn }) => toReturn === Product || toReturn?.prototype instanceof Product))
    return Product;
  return first.toReturn ?? first.insteadOf ?? first.use;
}

function explain(standalone: Standalone, address: string, type: Type): Explanation {
  const { injector, requests } = standalone.network;
  const target = { name: 'poet explain', dependencies: [type] };
  const request = standalone.request(target, address);
  const comparison = new RuleComparison(injector.registry, new URL(request.url), type);
  const { plan, error } = planned(() => injector.plan(target, request.url));
  const [step] = plan?.args ?? [];
  const options = step?.kind === 'choice' ? step.options : undefined;
  const winner = winnerOf(comparison, options?.[0]?.name);
  const losers = [...injector.registry]
    .filter((rule) => winner?.by !== 'rule' || rule !== comparison.winner?.rule)
    .map((rule) => ({ page: rule.use.name, ...comparison.lossOf(rule), rule: ruleData(rule) }));
  return {
    url: withoutPasswords(request.url),
    item: type.name,
    winner,
    losers: losers.sort((a, b) => remoteness(a) - remoteness(b)),
    fallbacks: [...new Set((options ?? comparison.pages).slice(1).map(({ name }) => name))],
    plan: plan ? planData(plan) : null,
    error,
    canonicalUrl: withoutPasswords(requests.canonicalUrl(request.url)),
    sessionPool: request.session?.pool ?? null,
  };
}

/** A plan that cannot be made is one of the things to explain. */
function planned(make: () => Plan): { plan?: Plan; error: string | null } {
  try {
    return { plan: make(), error: null };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { error: messageOf(error).replace(/, or see why .*/, '.') };
  }
}

/** `planned` is the plan's first option, which is no page if a provider gives the item. */
function winnerOf({ pages: [first], winner }: RuleComparison, planned = first?.name): Explanation['winner'] {
  if (!planned) return null;
  if (planned !== first?.name) return { page: planned, by: 'provider', pattern: null, rule: null };
  if (winner) return { page: planned, by: 'rule', pattern: winner.pattern, rule: ruleData(winner.rule) };
  const isGeneric = [...genericRegistry].some(({ use }) => use === first);
  return { page: planned, by: isGeneric ? 'generic' : 'name', pattern: null, rule: null };
}

const remoteness = ({ reason }: Loss) => ['other-item', 'host'].indexOf(reason);

function linesOf(explanation: Explanation, showsAll: boolean): string[] {
  const { url, item, fallbacks, plan, error, canonicalUrl, sessionPool } = explanation;
  const fact = (label: string, text: string) => labelled(label, text, LABEL);
  return [
    ...fact('URL', url),
    ...fact('Canonical URL', canonicalUrl),
    ...fact('Session pool', sessionPool ?? 'none'),
    ...fact('Asked for', item),
    ...(plan ? fact('Fetch', fetchText(plan)) : []),
    '',
    tint('bold', 'Winner'),
    ...winnerLines(explanation),
    ...(fallbacks.length ? wrapped(`On UseFallback: ${fallbacks.join(', then ')}`, 4) : []),
    ...loserLines(explanation, showsAll),
    '',
    tint('bold', 'Plan'),
    ...(plan ? treeLines(plan.tree).map((line) => `  ${printable(line)}`) : wrapped(error ?? '', 2)),
  ];
}

function fetchText({ download, render }: PlanData): string {
  if (render) return download ? 'download, and also render in a browser' : 'render in a browser';
  return download ? 'download' : 'neither: nothing in the plan needs the page';
}

function winnerLines({ winner, item }: Explanation): string[] {
  if (!winner) return [`  none: no rule for ${printable(item)} matches`];
  const { page, by, pattern, rule } = winner;
  const why = {
    rule: `matches ${pattern ? `"${pattern}"` : patternText('')} with priority ${rule?.priority}`,
    generic: `the generic page, since no rule for ${item} matches`,
    provider: `a provider gives ${item}, and no rule for it matches`,
    name: 'asked for by name, and no rule replaces it here',
  }[by];
  const instead = rule?.insteadOf ? `, instead of ${rule.insteadOf}` : '';
  return [title(tint('green', printable(page)), rule), ...wrapped(why + instead, 4)];
}

function loserLines({ losers, url }: Explanation, showsAll: boolean): string[] {
  const domain = registrableDomain(new URL(url).hostname);
  const isHere = ({ reason, pattern }: Loss) =>
    reason !== 'host' || registrableDomain(sampleOf(pattern).hostname) === domain;
  const elsewhere = losers.length - losers.filter(isHere).length;
  const isShortened = !showsAll && elsewhere > FEW;
  const lines = (isShortened ? losers.filter(isHere) : losers).flatMap(({ page, rule, message }) => [
    title(printable(page), rule),
    ...wrapped(message, 4),
  ]);
  if (isShortened) lines.push(`  ${counted(elsewhere, 'rule')} for other sites, which --all lists`);
  return lines.length ? ['', tint('bold', 'Losers'), ...lines] : [];
}

function title(name: string, rule: RuleData | null): string {
  return `  ${name}${rule?.source ? tint('dim', `  ${printable(rule.source)}`) : ''}`;
}
