import { didYouMean, RulesRegistry, UsageError } from '@crawlee-poet/core';
import { browserSettings, downloadSettings } from '@crawlee-poet/download';
import { z } from 'zod';
import { crawlSettings } from './crawl.ts';
import { duplicateSettings } from './duplicates.ts';
import { fileSettings } from './files.ts';
import { sessionSettings } from './sessions.ts';

export const settingsSchema = z.object({
  ...crawlSettings,
  ...downloadSettings,
  ...browserSettings,
  ...sessionSettings,
  ...duplicateSettings,
  ...fileSettings,
});

/** Every setting, with its default filled in. */
export type Settings = z.output<typeof settingsSchema>;
/** Settings as they are written: all optional, durations in seconds. */
export type SettingsInit = z.input<typeof settingsSchema>;

/**
 * Gives `poet.config.ts` its types.
 *
 * @example export default defineConfig({ discover: ['pages'], perHost: 4 });
 */
export function defineConfig(settings: SettingsInit): SettingsInit {
  return settings;
}

function schemaOf(name: string, source: string): z.ZodType {
  const { shape } = settingsSchema;
  if (Object.hasOwn(shape, name)) return shape[name as keyof typeof shape];
  throw new UsageError(`There is no setting "${name}" (in ${source}).${didYouMean(name, Object.keys(shape))}`);
}

const ADDED_UP = ['providers', 'pipelines', 'hooks', 'discover', 'urlRules'];

/** Checks each layer, and lays the later ones over the earlier, except for the lists that add up. */
export function resolveSettings(
  layers: readonly (readonly [source: string, settings: SettingsInit | undefined])[],
): Settings {
  const merged: Record<string, unknown> = {};
  for (const [source, settings = {}] of layers) {
    for (const [name, value] of Object.entries(settings)) {
      const schema = schemaOf(name, source);
      if (value === undefined) continue;
      const [issue] = schema.safeParse(value).error?.issues ?? [];
      if (issue)
        throw new UsageError(
          `Bad value for the setting "${[name, ...issue.path].join('.')}" (in ${source}). ${issue.message}.`,
        );
      merged[name] = ADDED_UP.includes(name) ? [merged[name] ?? [], value].flat() : value;
    }
  }
  const settings = settingsSchema.parse(merged);
  // With no site to spare and no new answer to hope for, there is nothing to wait for.
  return settings.offline ? { ...settings, delay: 0, maxRetries: 0, retryDelay: 0 } : settings;
}

/** Reads the value of `-s name=value`: as JSON if the setting takes that, else as the text itself. `null` unsets it. */
export function settingFromText(name: string, text: string): unknown {
  const schema = schemaOf(name, 'the command line');
  try {
    const value: unknown = JSON.parse(text);
    if (value === null) return undefined;
    return schema.safeParse(value).success || !schema.safeParse(text).success ? value : text;
  } catch {
    return text;
  }
}

export function registryOf({ registry }: Pick<Settings, 'registry'>): RulesRegistry {
  const found = typeof registry === 'string' ? RulesRegistry.all.get(registry) : registry;
  if (found) return found;
  throw new UsageError(
    `There is no registry named "${registry}". There are: ${[...RulesRegistry.all.keys()].join(', ')}.`,
  );
}
