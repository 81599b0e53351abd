import { type Stats, stringifyJson, UsageError } from '@crawlee-poet/core';
import type { Cleanup } from '../cleanup.ts';
import { noteSource } from './unique-items.ts';

export interface PipelineContext {
  /** The URL of the request that gave the item. */
  readonly url: string;
  readonly stats: Stats;
}

/** Sees each item after its handler has ended and before it is stored. */
export interface Pipeline {
  /** Return the item or another to pass on, nothing to pass it on as it is, or `null` to drop it. */
  process(item: object, context: PipelineContext): unknown;
  /** Runs before the first request. */
  setUp?(): unknown;
  /** Runs when the crawl ends, however it does. */
  tearDown?(): unknown;
}

/** A pipeline, its class, or just its `process` function. */
// biome-ignore lint/suspicious/noExplicitAny: a function says for itself which items it expects
export type PipelineEntry = Pipeline | (new () => Pipeline) | ((item: any, context: PipelineContext) => unknown);

export class Pipelines {
  readonly #all: { name: string; pipeline: Pipeline }[];

  constructor(entries: readonly PipelineEntry[]) {
    this.#all = entries.map((entry) => ({ name: nameOf(entry), pipeline: toPipeline(entry) }));
  }

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  async setUp(cleanup: Cleanup): Promise<void> {
    for (const { pipeline } of this.#all) {
      await pipeline.setUp?.();
      cleanup.add(() => pipeline.tearDown?.());
    }
  }

  async process(first: object, context: PipelineContext): Promise<object | null> {
    let item = first;
    for (const { name, pipeline } of this.#all) {
      const result = await pipeline.process(item, context);
      if (result === null) {
        context.stats.inc(`items/dropped/${name}`);
        return null;
      }
      if (result !== undefined && (typeof result !== 'object' || Array.isArray(result))) {
        throw new UsageError(
          `The pipeline ${name} returned ${stringifyJson(result)}. Return an item, nothing, or null to drop.`,
        );
      }
      item = result ?? item;
    }
    noteSource(item, first);
    return item;
  }
}

function toPipeline(entry: PipelineEntry): Pipeline {
  if (typeof entry === 'function') {
    const isClass = typeof entry.prototype?.process === 'function' || /^class\b/.test(String(entry));
    return isClass ? toPipeline(new (entry as new () => Pipeline)()) : { process: entry as Pipeline['process'] };
  }
  if (typeof entry?.process === 'function') return entry;
  throw new UsageError(`"pipelines" holds ${nameOf(entry)}, which is neither a function nor has a process() method.`);
}

function nameOf(entry: unknown): string {
  const name = typeof entry === 'function' ? entry.name : (Object(entry).name ?? Object(entry).constructor?.name);
  return name && name !== 'Object' ? name : 'pipeline';
}
