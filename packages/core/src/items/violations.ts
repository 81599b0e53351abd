import type { Type } from '../dependencies/dependency.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { definitionOf, type Item } from './item.ts';
import type { NestedItem } from './shape.ts';

/** What is wrong with an item's values, by field path: `{ 'images[0].url': ['…'] }`. */
export type Violations = Record<string, string[]>;

/**
 * The messages that this module added, as opposed to the user's. Keyed by the `validationMessages` object, which copies
 * of an item share.
 */
const noted = new WeakMap<Violations, Violations>();

/** The values of an item that break its schema. */
function violationsOf(item: Item): Violations {
  const violations: Violations = {};
  const { error } = definitionOf(item.constructor as Type).schema.safeParse(item);
  for (const { path, message } of error?.issues ?? []) {
    if (
      path.reduce<unknown>((part, step) => Object(part)[step], item) instanceof ExactInteger &&
      /expected (number|int)/.test(message)
    )
      continue;
    const trail = path.map((step, index) =>
      typeof step === 'number' ? `[${step}]` : `${index ? '.' : ''}${String(step)}`,
    );
    const key = trail.join('');
    violations[key] = [...(violations[key] ?? []), message];
  }
  return violations;
}

/** The field that a path such as `images[0].url` begins with. */
export function fieldOfPath(path: string): string {
  return path.split(/[.[]/, 1)[0] as string;
}

/** The item's metadata class, if that has a place for violations. */
export function notesIn(item: Item): NestedItem | undefined {
  const metadata = definitionOf(item.constructor as Type).fields.get('metadata')?.nested;
  return metadata && definitionOf(metadata.type).fields.has('validationMessages') ? metadata : undefined;
}

/**
 * Writes an item's violations into `metadata.validationMessages`, where it has that, and returns them. The values
 * stay. Messages from an earlier call are replaced, and those that the user wrote are kept.
 */
export function noteViolations(item: Item): Violations {
  const violations = violationsOf(item);
  const holder = item as { metadata?: { validationMessages?: Violations | null } | null };
  const present = holder.metadata?.validationMessages;
  const earlier = present ? noted.get(present) : undefined;
  if (!earlier && Object.keys(violations).length === 0) return violations;
  const metadata = notesIn(item);
  if (!metadata) return violations;

  const messages = { ...present };
  for (const path of Object.keys({ ...earlier, ...violations })) {
    const own = (messages[path] ?? []).filter((message) => !earlier?.[path]?.includes(message));
    messages[path] = [...new Set([...own, ...(violations[path] ?? [])])];
    if (messages[path].length === 0) delete messages[path];
  }
  // A copy, since a page or another item may hold the same metadata.
  const validationMessages = Object.keys(messages).length ? messages : null;
  const values = {
    ...(holder.metadata as Partial<Item> | null)?.unknownFields,
    ...holder.metadata,
    validationMessages,
  };
  holder.metadata = metadata.build(values, 'json') as typeof holder.metadata;
  noted.set(messages, violations);
  return violations;
}
