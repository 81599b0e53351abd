// Step 4: write the file.
import { type Field, isSelection, type Query } from '../proposing/query.ts';
import { importsOf, literal, queryCode, selectionCode } from './code.ts';

const LINE_WIDTH = 120;

export interface FieldPlan {
  field: Field;
  query: Query;
  /** For a list of records, whose roots `query` selects. */
  parts?: FieldPlan[];
}

export interface PagePlan {
  name: string;
  /** A standard base page. Without it the page gets an item class of its own. */
  base?: string;
  comment?: string;
  isRendered?: boolean;
  hosts: string[];
  fields: FieldPlan[];
  /** The page is of another kind if it has none of these, or with `needsAll` if it lacks one. */
  required: FieldPlan[];
  needsAll?: boolean;
  /** An element that only this kind of page has. */
  marker?: string;
}

/** The text of a TypeScript file with these page objects. */
export function writeSource(pages: readonly PagePlan[]): string {
  const file = new SourceFile(pages.map(({ name }) => name));
  for (const page of pages) file.addPage(page);
  return file.toString();
}

/** Every name that a written file may import, so that no class of its own takes one. */
const IMPORTED = [
  'BrowserPage',
  'BrowserResponse',
  'Selector',
  'SelectorExtractor',
  'StructuredData',
  'UseFallback',
  'WebPage',
];

class SourceFile {
  readonly #imports = new Set(['field']);
  readonly #blocks: string[] = [];
  readonly #taken: Set<string>;

  constructor(names: string[]) {
    this.#taken = new Set([...names, ...IMPORTED]);
  }

  addPage(page: PagePlan): void {
    const { name, base, hosts, fields, isRendered, comment } = page;
    const stem = name.replace(/(?<=.)Page$/, '');
    const extractors = new Map(fields.filter(({ parts }) => parts).map((plan) => [plan, this.#addRecord(plan)]));
    const item = base ? undefined : this.#addItem(`${stem}Item`, fields, extractors);
    const rule =
      hosts.length === 1 ? literal(hosts[0] as string) : `[${hosts.map((host) => literal(host)).join(', ')}]`;
    const parent = base ? this.#use(base) : `${this.#use(isRendered ? 'BrowserPage' : 'WebPage')}<${item}>`;
    const members = [
      base && isRendered ? [`static override inject = [${this.#renderedInputs(base)}];`] : [],
      this.#validation(page),
      ...fields.map((plan) => this.#getter(plan, extractors.get(plan)?.extractor)),
    ];
    const head = [
      comment && `/** ${comment} */`,
      hosts.length && `@${this.#use('handleUrls')}(${rule})`,
      item && `@${this.#use('returns')}(${item})`,
      `export class ${name} extends ${parent} {`,
    ];
    this.#addClass(head, members);
  }

  /** An `AutoProductPage` takes its `Product` before its response. */
  #renderedInputs(base: string): string {
    const item = /^Auto(.*)Page$/.exec(base)?.[1];
    return [...(item ? [item] : []), 'BrowserResponse'].map((name) => this.#use(name)).join(', ');
  }

  #addRecord({ field, parts = [] }: FieldPlan): { item: string; extractor: string } {
    const stem = pascalCase(field.name)
      .replace(/ies$/, 'y')
      .replace(/(?<=..[^s])s$/, '');
    const item = this.#addItem(`${stem}Item`, parts, new Map());
    const extractor = this.#freeName(`${stem}Extractor`);
    this.#addClass(
      [`@${this.#use('returns')}(${item})`, `class ${extractor} extends ${this.#use('SelectorExtractor')}<${item}> {`],
      parts.map((part) => this.#getter(part)),
    );
    return { item, extractor };
  }

  #addItem(wanted: string, fields: FieldPlan[], records: Map<FieldPlan, { item: string }>): string {
    const name = this.#freeName(wanted);
    const z = this.#use('z');
    const lines = fields.map((plan) => {
      const record = records.get(plan);
      const one = record ? `${record.item}.schema()` : `${z}.string()`;
      return `  ${plan.field.name}: ${plan.field.isList ? `${z}.array(${one})` : one}.optional(),`;
    });
    this.#blocks.push([`export class ${name} extends ${this.#use('defineItem')}({`, ...lines, '}) {}'].join('\n'));
    return name;
  }

  #addClass(head: unknown[], members: string[][]): void {
    const body = members.filter((lines) => lines.length).map((lines) => lines.map((line) => `  ${line}`).join('\n'));
    this.#blocks.push([...head.filter(Boolean), body.join('\n\n'), '}'].join('\n'));
  }

  #validation({ required, needsAll, marker }: PagePlan): string[] {
    const tests = required.map(({ field, query, parts }) => {
      if (parts) return `!${selectionCode(query.steps)}.length`;
      // Inside its class, TypeScript cannot tell that a list in `this.fields` is no promise.
      return field.isList ? `!this.${field.name}?.length` : `!this.fields.${field.name}`;
    });
    if (marker) tests.unshift(`!this.css(${literal(marker)}).length`);
    if (!tests.length) return [];
    const glue = needsAll ? '||' : '&&';
    const oneLine = `  if (${tests.join(` ${glue} `)}) {`;
    const condition = fits(oneLine)
      ? [oneLine]
      : ['  if (', ...tests.map((test, at) => `    ${test}${at < tests.length - 1 ? ` ${glue}` : ''}`), '  ) {'];
    const fallBack = `    throw new ${this.#use('UseFallback')}('another kind of page');`;
    return ['override validateInput(): void {', ...condition, fallBack, '  }', '}'];
  }

  #getter({ field, query }: FieldPlan, extractor?: string): string[] {
    for (const name of importsOf(query)) this.#use(name);
    const isLink = field.isLink && isSelection(query);
    const decorator = isLink && !field.isList ? [`@field({ out: [${this.#use('urlProcessor')}] })`] : [];
    const calls = extractor
      ? [`.map((root) => new ${extractor}(root))`]
      : isLink && field.isList
        ? ['.getAll()', '.map((link) => this.urljoin(link))']
        : [];
    const code = queryCode(query, field) + calls.join('');
    const head = `${decorator.length ? '' : '@field '}get ${field.name}() {`;
    return [...decorator, head, ...wrapped(code, query), '}'];
  }

  #use(name: string): string {
    this.#imports.add(name);
    return name;
  }

  #freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = wanted + count;
    this.#taken.add(name);
    return name;
  }

  toString(): string {
    const names = [...this.#imports].sort((a, b) => a.localeCompare(b, 'en'));
    const oneLine = `import { ${names.join(', ')} } from 'crawlee-poet';`;
    const lines = ['import {', ...names.map((name) => `  ${name},`), "} from 'crawlee-poet';"];
    return `${[oneLine.length <= LINE_WIDTH ? oneLine : lines.join('\n'), ...this.#blocks].join('\n\n')}\n`;
  }
}

/** Whether a line of a class's member fits, with the class's indent. */
const fits = (line: string): boolean => line.length + 2 <= LINE_WIDTH;

/** A statement that is too long for a line is broken after each query. */
function wrapped(code: string, { steps }: Query): string[] {
  const line = `  return ${code};`;
  if (fits(line) || !code.startsWith(selectionCode(steps))) return [line];
  const ends = steps.map((_, at) => selectionCode(steps.slice(0, at + 1)).length);
  const calls = [0, ...ends].map((start, at) => code.slice(start, ends[at])).filter(Boolean);
  return `  return ${calls.join('\n    ')};`.split('\n');
}

export function pascalCase(text: string): string {
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word[0]?.toUpperCase() + word.slice(1)).join('');
}
