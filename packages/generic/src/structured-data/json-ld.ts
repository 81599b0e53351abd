import { ExactInteger } from '@crawlee-poet/core';
import { decodeHTMLStrict } from 'entities';
import { Entity, type EntityValue, MAX_DEPTH } from './entity.ts';
import { isRecord, LiteralReader, parseJson } from './literal.ts';

/** The objects in one script, however broken: wrapped, HTML-escaped, cut short, or several in a row. */
export function parseJsonLd(source: string): Record<string, unknown>[] {
  return [parseJson(source) ?? salvage(source)].flat(3).filter(isRecord);
}

function salvage(source: string): unknown[] {
  const isEscaped = /\{\s*&(?:quot|#0*34|#x22);/i.test(source);
  const text = (isEscaped ? decodeHTMLStrict(source) : source).replaceAll('<![CDATA[', '').replaceAll(']]>', '');
  const reader = new LiteralReader(text, 0, { strayQuotes: true });
  const values: unknown[] = [];
  for (let char = reader.peek(); char; char = reader.peek()) {
    if (char === '{' || char === '[') values.push(reader.read());
    else reader.position++;
  }
  return values;
}

/** Every entity in the blocks, outer ones first. Objects with one `@id` are one entity, across blocks too. */
export function jsonLdEntities(blocks: readonly Record<string, unknown>[]): Entity[] {
  const graph = new Graph();
  for (const block of blocks) graph.values(block, 0);
  return graph.entities;
}

class Graph {
  readonly entities: Entity[] = [];
  readonly #byId = new Map<string, Entity>();

  values(json: unknown, depth: number): EntityValue[] {
    if (json == null || depth > MAX_DEPTH) return [];
    if (Array.isArray(json)) return json.flatMap((one) => this.values(one, depth + 1));
    // Templates escape text for HTML, though nothing inside a script is unescaped.
    if (typeof json === 'string') return [json.includes('&') ? decodeHTMLStrict(json) : json];
    if (json instanceof ExactInteger) return [String(json)];
    if (!isRecord(json)) return [json as number | boolean];
    const wrapped = json['@value'] ?? json['@list'] ?? json['@set'];
    if (wrapped !== undefined) return this.values(wrapped, depth + 1);
    const isOnlyGraph = json['@graph'] && !json['@type'];
    const own = isOnlyGraph ? [] : [this.#entity(json, depth)];
    return [...own, ...this.values(json['@graph'], depth + 1)];
  }

  #entity(json: Record<string, unknown>, depth: number): Entity {
    const types = [json['@type'] ?? json.type].flat().filter((type) => typeof type === 'string');
    const entity = this.#identify(typeof json['@id'] === 'string' ? json['@id'] : '', types);
    entity.addTypes(types);
    for (const key in json) {
      if (key[0] !== '@') for (const value of this.values(json[key], depth + 1)) entity.add(key, value);
    }
    return entity;
  }

  #identify(id: string, types: readonly string[]): Entity {
    const known = this.#byId.get(id);
    const entity = new Entity('json-ld', id || null);
    entity.addTypes(types);
    // Sites give the page's URL as the id of unrelated things, so a different type is a different entity.
    if (known && (!types.length || !known.types.length || known.is(...entity.types))) return known;
    if (id && !known) this.#byId.set(id, entity);
    this.entities.push(entity);
    return entity;
  }
}
