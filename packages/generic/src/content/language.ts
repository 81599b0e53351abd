import type { StructuredData } from '../structured-data/structured-data.ts';
import { Outline } from './outline.ts';

/** The language tag that a page states, such as `de` or `en-GB`. `declared` is what its subject's markup says. */
export function languageOf(outline: Outline, { meta }: StructuredData, declared?: string | null): string | null {
  const html = outline.boxes.find(({ tag }) => tag === 'html');
  const tags = [html?.attr('lang'), html?.attr('xml:lang'), declared, meta['content-language'], meta['og:locale']];
  const tag = tags.map((one) => /^[a-z]{2}(?:[-_][a-z]{2})?(?![a-z])/i.exec(one?.trim() ?? '')?.[0]).find(Boolean);
  return tag?.replace('_', '-') ?? null;
}
