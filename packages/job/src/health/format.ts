import type { StatValue } from '@crawlee-poet/core';

// What a job keeps about its health. All of it is part of the job's format, and the 1 in each name is its version.
//
//   stat   health/1/pages/<site> <page> <layout> <ending> <marks>   how many requests went like this
//   state  health/1/samples/<the same five words>                   the URLs of the first few
//   state  health/1/layouts/<layout>                                a Layout
//   stat   health/1/time/<run> <from> <width> <kind>                tries that ended in one span of time
//
// <marks> has one Mark for each field of the layout. Times are in milliseconds: <run> since 1970, <from> since <run>.
export const PAGES = 'health/1/pages/';
export const SAMPLES = 'health/1/samples/';
export const FIELD_LISTS = 'health/1/layouts/';
export const TIME = 'health/1/time/';

export const SAMPLE_SIZE = 3;

/** The fields of a page class, kept once under a hash of them. */
export interface FieldList {
  /** The item's class name; empty for a plain object. */
  item: string;
  fields: string[];
  /** The fields that the page's author did not write. */
  defaults: string[];
  /** Whether the item holds links to follow. */
  steers: boolean;
}

export const MARKS = { filled: 'f', empty: 'e', failed: 'x', invalid: 'i', unread: '-' } as const;
export type Mark = (typeof MARKS)[keyof typeof MARKS];

/**
 * How a page object's part in a request ended. `part` holds single fields' marks for a page that another counter
 * counts.
 */
export type Ending = 'read' | 'fallback' | 'failed' | 'part';

export type Pattern = [site: string, page: string, layout: string, ending: Ending, marks: string];

export function patternName([site, page, ...rest]: Pattern): string {
  return [site, page.replaceAll(' ', '_'), ...rest].join(' ');
}

export function parsePattern(name: string): Pattern {
  return name.split(' ') as Pattern;
}

/** A job's stats without the many counts above, which are for the comparison and the report. */
export function withoutHealth(stats: Record<string, StatValue>): Record<string, StatValue> {
  return Object.fromEntries(Object.entries(stats).filter(([key]) => !key.startsWith('health/')));
}
