import { walk } from '@crawlee-poet/core';
import type { AnyNode, Element } from 'domhandler';
import { MICRODATA, RDFA } from './attributes.ts';
import { STATE_ATTRIBUTES } from './state.ts';

/** The elements that may hold data, in document order. */
export interface Carriers {
  jsonLd: Element[];
  scripts: Element[];
  meta: Element[];
  links: Element[];
  microdata: Element[];
  rdfa: Element[];
  stateHolders: Element[];
}

const HOLDS_STATE: ReadonlySet<string> = new Set(STATE_ATTRIBUTES);

/** One walk serves every syntax. */
export function findCarriers(root: AnyNode): Carriers {
  const found: Carriers = { jsonLd: [], scripts: [], meta: [], links: [], microdata: [], rdfa: [], stateHolders: [] };
  walk(root, (node) => {
    if (node.type !== 'tag' && node.type !== 'script') return;
    const element = node as Element;
    const { name, attribs } = element;
    if (name === 'script') (/ld\+json/i.test(attribs.type ?? '') ? found.jsonLd : found.scripts).push(element);
    else if (name === 'meta') found.meta.push(element);
    else if (name === 'link') found.links.push(element);
    for (const key in attribs) {
      const list = listFor(key, element, found);
      if (list && list.at(-1) !== element) list.push(element);
    }
  });
  return found;
}

function listFor(attribute: string, { attribs }: Element, found: Carriers): Element[] | null {
  switch (attribute) {
    case 'class':
    case 'href':
      return null;
    case 'itemscope':
    case MICRODATA.type:
    case MICRODATA.property:
      return found.microdata;
    case RDFA.type:
    case RDFA.property:
      return found.rdfa;
    case 'rel':
      return attribs.rel?.includes(':') ? found.rdfa : null;
    default:
      return HOLDS_STATE.has(attribute) ? found.stateHolders : null;
  }
}
