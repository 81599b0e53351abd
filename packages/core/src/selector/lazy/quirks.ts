import { createRequire } from 'node:module';

let lastDoctype: { source: string; isQuirks: boolean } | undefined;

/** Whether a doctype, given without its angle brackets, puts a browser in quirks mode. */
export function isQuirksDoctype(source: string | undefined): boolean {
  if (source === undefined || /^!doctype html$/i.test(source)) return source === undefined;
  if (lastDoctype?.source !== source) {
    const { parse } = createRequire(import.meta.url)('parse5') as typeof import('parse5');
    lastDoctype = { source, isQuirks: parse(`<${source}>`).mode === 'quirks' };
  }
  return lastDoctype.isQuirks;
}
