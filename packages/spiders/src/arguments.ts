import { didYouMean, printable, UsageError } from '@crawlee-poet/core';

type Args = Readonly<Record<string, string>>;

/** What people try as an argument, though it is a flag. */
const FLAGS: Args = { url: '--url', urls: '--url', urlsFile: '--urls-file', maxRequests: '--max-requests' };

/** A subclass may take arguments of its own, so for one only a name near a known one is a mistake. */
export function checkNames(args: Args, known: readonly string[], isSubclass: boolean): void {
  for (const name of Object.keys(args).filter((one) => !known.includes(one))) {
    const near = didYouMean(name, known);
    if (isSubclass && !near) continue;
    const advice = Object.hasOwn(FLAGS, name) ? ` Use ${FLAGS[name]}.` : near || ` There are: ${known.join(', ')}.`;
    throw new UsageError(`There is no argument "${printable(name)}".${advice}`);
  }
}

/** The value of an argument that is one of a few words. The first is the default. */
export function choiceOf<const T extends string>(args: Args, name: string, choices: readonly [T, ...T[]]): T {
  const value = args[name] ?? choices[0];
  const choice = choices.find((one) => one === value);
  if (choice) return choice;
  const given = printable(String(value));
  throw new UsageError(
    `${name} cannot be "${given}".${didYouMean(given, choices)} It is one of: ${choices.join(', ')}.`,
  );
}

/** The value of an argument that is a list: an entry on each line, or JSON. */
export function listOf(args: Args, name: string): string[] {
  const value: unknown = args[name];
  if (value === undefined) return [];
  const entries = typeof value === 'string' ? entriesIn(value) : value;
  const isTexts = Array.isArray(entries) && entries.every((entry) => typeof entry === 'string');
  const list = isTexts ? entries.map((entry) => entry.trim()).filter(Boolean) : [];
  if (list.length) return [...new Set(list)];
  throw new UsageError(`${name} needs some text: an entry on each line, or a JSON list such as ["tent", "dry bag"].`);
}

function entriesIn(text: string): unknown {
  if (!/^\s*\[\s*["\]]/.test(text)) return text.split('\n');
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
