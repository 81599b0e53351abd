import { firstOf, shownTextOf } from '../processors/elements/nodes.ts';
import { selectionOf } from '../selector/selector.ts';

/** Whole phrases, so that "not in stock" and "in stock soon" are never taken for "in stock". */
const PHRASES: readonly [string, string[]][] = [
  [
    'OutOfStock',
    [
      '(?:currently |temporarily )?(?:out ?of ?stock|sold ?out|unavailable|not available|not in stock)',
      'no longer available|discontinued|no stock|(?:only )?0 (?:left|available|in stock)|in stock 0(?: available| left)?',
      'ausverkauft|nicht (?:auf lager|verfügbar|lieferbar|vorrätig)',
      'épuisé|(?:en )?rupture de stock|indisponible',
      'agotado|sin stock|no disponible|esaurito|non disponibile|esgotado|indisponível|uitverkocht|niet op voorraad',
    ],
  ],
  [
    'InStock',
    [
      'in ?stock(?: now| online)?(?: [1-9]\\d*(?: available| left)?| ready to ship)?|available(?: now| online)?',
      '(?:only )?[1-9]\\d* (?:left(?: in stock)?|available|in stock)|low stock|limited ?(?:stock|availability)',
      'auf lager|(?:sofort )?(?:verfügbar|lieferbar)|vorrätig',
      'en stock|disponible|disponibile|disponível|em estoque|op voorraad',
    ],
  ],
];
const PATTERNS = PHRASES.map(([word, phrases]) => [word, new RegExp(`^(?:${phrases.join('|')})$`)] as const);
/** `https://schema.org/InStock`, `Availability: in stock` */
const PREFIX = /^\s*(?:https?:\/\/schema\.org\/|(?:availability|stock|status)\s*:)/i;

/** "In Stock", a schema.org URL or `true` becomes `InStock`. Other words, such as "Pre-order", stay and are noted. */
export function availabilityProcessor(value: unknown): unknown {
  if (typeof value === 'boolean') return value ? 'InStock' : 'OutOfStock';
  const selection = selectionOf(value);
  const first = selection && firstOf(selection);
  const text = selection ? first && (shownTextOf(first) ?? first.attr('href')) : value;
  if (typeof text !== 'string') return selection ? null : value;
  if (!text.trim()) return null;
  const words = text
    .replace(PREFIX, '')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0] ?? text;
}
