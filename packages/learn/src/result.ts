import { recordScopes } from './choosing/records.ts';
import type { PageIndex } from './locating/page-index.ts';
import { elementsOf, read } from './proposing/query.ts';
import { describeQuery } from './writing/code.ts';
import type { FieldPlan } from './writing/source.ts';

export interface LearnedField {
  /** The class that has it. */
  page: string;
  /** A field of a record is named as in `posts.user`. */
  name: string;
  selector: string;
  /** The texts that it gives on each page. A field of a record has one for each record, or '' where that lacks it. */
  values: { url: string; texts: string[] }[];
}

/** An example that the page object does not give. */
export interface MissedValue {
  field: string;
  value: string;
  url: string;
  /** Whether the page has the value, though no selector gives it together with the other examples. */
  isOnPage: boolean;
  /** The text on the page that is most like it. */
  nearest?: string;
}

export interface Learned {
  /** The TypeScript file. Undefined if no field was learned. */
  source: string | undefined;
  fields: LearnedField[];
  missed: MissedValue[];
}

export function reportOn(name: string, plans: readonly FieldPlan[], pages: readonly PageIndex[]): LearnedField[] {
  return plans.flatMap(({ field, query, parts = [] }) => {
    const row = (path: string, selector: string, textsOn: (page: PageIndex) => string[]): LearnedField => ({
      page: name,
      name: path,
      selector,
      values: pages.map((page) => ({ url: page.response.url, texts: textsOn(page) })),
    });
    const recordsOn = (page: PageIndex) => recordScopes(elementsOf(query, { page }), page);
    return [
      row(field.name, describeQuery(query), (page) => read(query, { page }, field)),
      ...parts.map((part) =>
        row(`${field.name}.${part.field.name}`, describeQuery(part.query), (page) =>
          recordsOn(page).map((scope) => read(part.query, scope, part.field).join(', ')),
        ),
      ),
    ];
  });
}
