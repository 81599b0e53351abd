import type { TagNames } from './tags.ts';

/** What a row can be besides an element, whose kind is its tag's id, from 0. */
export const DOCUMENT = -1;
export const TEXT = -2;
/** More of the text node before it, after a tag that the parser ignored. */
export const MORE_TEXT = -3;
export const COMMENT = -4;
export const DIRECTIVE = -5;

/** The columns of a row. START and END frame a leaf's text or an element's attributes; NEXT is the row after all its content. */
export const KIND = 0;
export const START = 1;
export const END = 2;
export const PARENT = 3;
export const NEXT = 4;
export const LOW = 5;
export const HIGH = 6;
export const WIDTH = 7;

/** The START of an element that the parser implied. */
export const IMPLIED = -1;
/** The LOW of text in which `&` is plain, such as a script's. */
export const VERBATIM = 1;

/**
 * LOW and HIGH are a 64-bit Bloom filter of an element's attribute names, classes and id, so that a search can pass
 * over it without reading it. These give a word's bits, from the hash of its ASCII letters in either case.
 */
export const hashStep = (hash: number, code: number): number => Math.imul(hash ^ (code | 0x20), 0x2c1b3c6d);
export const lowBits = (hash: number): number => (1 << (hash >>> 27)) | (1 << (hash >>> 22));
export const highBits = (hash: number): number => (1 << (hash >>> 17)) | (1 << (hash >>> 12));

/** 0, which says nothing, for a word with spaces or other characters than ASCII's. */
export function hashOf(word: string): number {
  if (!/^[!-~]+$/.test(word)) return 0;
  let hash = 0;
  for (let index = 0; index < word.length; index++) hash = hashStep(hash, word.charCodeAt(index));
  return hash;
}

/** Where the nodes of a document are: one row of numbers each, in document order. */
export interface Outline {
  /** UTF-8, of which only what is read gets decoded. */
  readonly bytes: Buffer;
  readonly rows: Int32Array;
  readonly names: TagNames;
  /** A second `<html>` or `<body>` tag adds its attributes to the first. These are their starts and ends, by row. */
  readonly addedAttributes: ReadonlyMap<number, readonly [number, number][]>;
  readonly hasImplied: boolean;
  /** The rows that were written inside a row and that the parser put elsewhere; see `displaced.ts`. */
  readonly displaced: ReadonlyMap<number, readonly number[]>;
}
