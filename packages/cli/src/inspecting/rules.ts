import { existsSync } from 'node:fs';
import { counted, didYouMean, printable, RulesRegistry, UsageError } from '@crawlee-poet/core';
import type { ProjectFlags } from '../flags/page.ts';
import { registriesOf, standaloneOptions } from '../project/load.ts';
import { guardConsole, say } from '../terminal/messages.ts';
import { tint } from '../terminal/style.ts';
import { type Conflict, conflictsIn } from './conflicts.ts';
import { patternText, type RuleData, ruleData } from './rule-data.ts';
import { columns, labelled, printData, printLines, wrapped } from './text.ts';

export interface RulesFlags extends ProjectFlags {
  registry?: string;
  from?: string[];
  json?: boolean;
  strict?: boolean;
}

/** One entry of `poet rules --json`. */
interface Row extends RuleData {
  registry: string | null;
  /** The rules that this one ties with, and whether this one wins. */
  conflicts: { page: string; source: string | null; pattern: string; wins: boolean }[];
}

const COLUMNS: [heading: string, cell: (row: Row) => readonly string[]][] = [
  ['Page', ({ page }) => [page]],
  ['Instead of', ({ insteadOf }) => (insteadOf ? [insteadOf] : [])],
  ['Returns', ({ returns }) => (returns ? [returns] : [])],
  ['Patterns', ({ include }) => include.map(patternText)],
  ['Exclusions', ({ exclude }) => exclude.map(patternText)],
  ['Priority', ({ priority }) => [String(priority)]],
  ['Source', ({ source }) => (source ? [source] : [])],
];

/** Runs `poet rules`, and returns its exit code. */
export async function runRules(flags: RulesFlags): Promise<number> {
  guardConsole({ stdoutHasData: true });
  RulesRegistry.warnsOfTies = false;
  const missing = flags.from?.find((path) => !existsSync(path));
  if (missing) throw new UsageError(`There is no file or folder ${missing} (in --from).`);
  const registries = registriesOf(await standaloneOptions(flags));
  const chosen = flags.registry === undefined ? registries : [registryNamed(flags.registry)];
  const groups = chosen.map((registry) => rowsOf(registry, flags.from)).filter((rows) => rows.length);
  const rows = groups.flat();
  if (flags.json) await printData(rows);
  else if (rows.length)
    await printLines(groups.flatMap((group) => ['', ...section(group, groups.length > 1)]).slice(1));
  if (!rows.length) say(whyNone(registries));
  return flags.strict && rows.some(({ conflicts }) => conflicts.length) ? 1 : 0;
}

function registryNamed(name: string): RulesRegistry {
  const found = RulesRegistry.all.get(name);
  if (found) return found;
  const names = [...RulesRegistry.all.keys()];
  throw new UsageError(
    `There is no registry "${name}".${didYouMean(name, names) || ` There are: ${names.join(', ')}.`}`,
  );
}

function whyNone(registries: RulesRegistry[]): string {
  if (registries.some((registry) => [...registry].length)) return 'No rule fits --registry and --from.';
  return 'There are no rules. Name your page objects with --pages, or with "discover" in\npoet.config.ts.';
}

function rowsOf(registry: RulesRegistry, from: string[] | undefined): Row[] {
  const all = conflictsIn(registry);
  return registry.getRules({ from }).map((rule) => {
    const seenFromHere = ({ winner, loser, pattern }: Conflict) => {
      const { page, source } = ruleData(winner === rule ? loser : winner);
      return { page, source, pattern, wins: winner === rule };
    };
    const conflicts = all.filter(({ winner, loser }) => winner === rule || loser === rule).map(seenFromHere);
    return { ...ruleData(rule), registry: registry.name, conflicts };
  });
}

function section(rows: Row[], isOneOfSeveral: boolean): string[] {
  const name = rows[0]?.registry;
  const title = `${name ? `Registry ${printable(name)}` : 'The registry in your settings'}: ${counted(rows.length, 'rule')}`;
  const heading = isOneOfSeveral || name !== 'default' ? [tint('cyan', title)] : [];
  return [...heading, ...(table(rows, false) ?? table(rows, true) ?? cards(rows)), ...conflictNotes(rows)];
}

const markOf = ({ conflicts }: Row) => (conflicts.length ? `${tint('yellow', '!')} ` : '  ');

/** Nothing if it does not fit the terminal. `bySource` saves a column by naming each file above its rules. */
function table(rows: Row[], bySource: boolean): string[] | undefined {
  // On a terminal, a column that no rule fills is left out.
  const shown = COLUMNS.slice(0, bySource ? -1 : undefined).filter(
    ([, cell]) => columns() === Infinity || rows.some((row) => cell(row).length),
  );
  const cells = rows.map((row) => shown.map(([, cell]) => cell(row).map(printable)));
  const widths = shown.map(([heading], at) =>
    cells.flatMap((row) => row[at] ?? []).reduce((most, text) => Math.max(most, text.length), heading.length),
  );
  if (widths.reduce((sum, width) => sum + width + 2, 0) > columns()) return undefined;
  const line = (texts: string[]) =>
    texts
      .map((text, at) => text.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd();
  const body = rows.flatMap((row, index) => {
    const own = cells[index] ?? [];
    const lines = Array.from({ length: Math.max(...own.map(({ length }) => length)) }, (_, depth) =>
      depth ? `  ${line(own.map((cell) => cell[depth] ?? ''))}` : markOf(row) + line(own.map(([text = '-']) => text)),
    );
    const isNewFile = bySource && row.source !== rows[index - 1]?.source;
    return isNewFile ? [tint('cyan', printable(row.source ?? '(no file)')), ...lines] : lines;
  });
  return [`  ${tint('bold', line(shown.map(([heading]) => heading)))}`, ...body];
}

function cards(rows: Row[]): string[] {
  return rows.flatMap((row, index) => [
    ...(index ? [''] : []),
    markOf(row) + tint('bold', printable(row.page)),
    ...COLUMNS.slice(1).flatMap(([heading, cell]) =>
      cell(row).length ? labelled(`    ${heading}`, cell(row).join('\n'), 16) : [],
    ),
  ]);
}

function conflictNotes(rows: Row[]): string[] {
  const notes = rows.flatMap(({ page, conflicts }) =>
    conflicts.map(({ page: other, pattern, wins }) => {
      const [winner, loser] = wins ? [page, other] : [other, page];
      return `Conflict at ${patternText(pattern)}: ${winner} beats ${loser} only because it was registered later.`;
    }),
  );
  if (!notes.length) return [];
  const lines = [...new Set(notes)].flatMap((note) => labelled('!', note, 2));
  return ['', ...lines, ...wrapped('Give one of them a higher priority or a narrower pattern.', 2)];
}
