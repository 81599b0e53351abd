import type { SelectableResponse } from '@crawlee-poet/core';
import type { Entity } from './entity.ts';
import { webUrl } from './values.ts';

export interface Subject {
  entity: Entity;
  /** The page's heading or its URL names this entity. */
  isOwn: boolean;
  /** Others of its kind have other names. */
  hasRivals: boolean;
}

/** Of the entities of one kind, the one that a page is about; failing that, the first. */
export function subjectAmong(entities: readonly Entity[], response: SelectableResponse): Subject | null {
  const [first] = entities;
  if (!first) return null;
  const nameOf = (entity: Entity) => entity.text('title', 'name')?.toLowerCase() ?? '';
  const heading = response.css('h1').text()?.slice(0, 300).toLowerCase() ?? '';
  const isAtUrl = (entity: Entity) => webUrl(entity.text('url'), response.baseUrl) === response.url;
  const isInHeading = (name: string) => name.length > heading.length / 2 && heading.includes(name);
  const atUrl = entities.filter(isAtUrl);
  const own = entities.find((entity) => isInHeading(nameOf(entity))) ?? (atUrl.length === 1 ? atUrl[0] : undefined);
  return { entity: own ?? first, isOwn: !!own, hasRivals: new Set(entities.map(nameOf)).size > 1 };
}
