// Makes the API reference from the doc comments in the built declarations.
import ts from 'typescript';
import { type Exports, isOurs } from './api.ts';

/** The page's sections, by the source files of their exports. An export goes into the first that matches. */
const SECTIONS: [title: string, files: RegExp][] = [
  ['Spiders and crawls', /^(engine\/(?!sessions|settings\/session)|spiders|core\/pipelines)/],
  ['Page objects', /^(core\/(pages|actions)|injector\/get-item)/],
  ['Rules and URLs', /^core\/(rules|matcher|canonical)/],
  ['Inputs and selectors', /^(core\/(inputs|selector|forms|feeds|text)|generic)/],
  ['Items', /^core\/items/],
  ['Processors', /^core\/processors/],
  ['Injection', /^(core\/(dependencies|errors)|injector)/],
  ['Downloads and sessions', /^(download|engine)/],
  ['Jobs and outputs', /^(job|outputs)/],
  ['Crawlee', /^crawlee-adapter/],
  ['Learning and repair', /^learn/],
  ['Testing', /^testing/],
];
/** The item reference describes the standard items and their pages, so here they are only named. */
const STANDARD = /^core\/(items\/(?!item\b|shape)|pages\/(standard-pages|entries))/;

const INTRODUCTION = `# API

Everything that the package exports. This page is generated from the doc comments by \`npm test -- test/api -u\`.

| Import from | For |
|---|---|
| \`crawlee-poet\` | Spiders and crawls, and all of \`crawlee-poet/core\` |
| \`crawlee-poet/core\` | Page objects, rules, items and processors, without loading Crawlee. It also exports [Zod](https://zod.dev) as \`z\`. |
| \`crawlee-poet/learn\` | [Learning and repair](#learning-and-repair) |
| \`crawlee-poet/testing\` | [Testing](#testing) |`;

export interface Documented {
  name: string;
  file: string;
  isStandard: boolean;
  /** True for a function, a decorator or a class, unless it is an error that only the library throws. */
  isCalled: boolean;
  comment: string;
  examples: string[];
  declaration: string;
}

export function documentedExports({ checker, resolved, entries }: Exports): Documented[] {
  const byName = new Map(entries.flatMap(({ exported }) => exported.map((one) => [one.name, resolved(one)])));
  const exported = new Set(byName.values());

  /** A declaration, followed by those of the base types that are not exported themselves. */
  const declare = (symbol: ts.Symbol): string[] =>
    (symbol.declarations ?? []).filter(isOurs).flatMap((node) => {
      const clauses = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? node.heritageClauses : [];
      const bases = (clauses ?? [])
        .flatMap(({ types }) => types.flatMap(({ expression }) => checker.getSymbolAtLocation(expression) ?? []))
        .map(resolved);
      return [textOf(node), ...bases.filter((base) => !exported.has(base)).flatMap(declare)];
    });

  return [...byName]
    .filter(([, symbol]) => symbol.declarations?.some(isOurs))
    .map(([name, symbol]) => {
      const file = sourceOf(symbol.declarations?.[0] as ts.Node);
      const isClass = !!(symbol.flags & ts.SymbolFlags.Class);
      const isError = isClass && !!checker.getDeclaredTypeOfSymbol(symbol).getProperty('stack');
      const tags = symbol.getJsDocTags(checker).filter((tag) => tag.name === 'example');
      return {
        name,
        file,
        isStandard: isClass && STANDARD.test(file) && !tags.length,
        isCalled: !!(symbol.flags & ts.SymbolFlags.Value) && !isError,
        comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        // A decorator in an example is escaped, or it would end the example as a tag.
        examples: tags.map(({ text }) => ts.displayPartsToString(text).replaceAll('\\@', '@')),
        declaration: declare(symbol).join('\n'),
      };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function apiPage(all: Documented[]): string {
  const sectionOf = ({ name, file }: Documented) => {
    const section = SECTIONS.find(([, files]) => files.test(file));
    if (!section) throw new Error(`No section of the API reference takes ${name}, from ${file}.`);
    return section[0];
  };
  const sections = SECTIONS.map(([title]) => {
    const members = all.filter((one) => sectionOf(one) === title);
    const standard = members.filter((one) => one.isStandard).map(({ name }) => `\`${name}\``);
    const named = standard.length ? [`See [items](items.md) for ${standard.join(', ')}.`] : [];
    const described = members.filter((one) => !one.isStandard).sort((a, b) => Number(b.isCalled) - Number(a.isCalled));
    return [`## ${title}`, ...named, ...described.map(entry)].join('\n\n');
  });
  const contents = SECTIONS.map(([title]) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`).join(' · ');
  return `${[INTRODUCTION, contents, ...sections].join('\n\n')}\n`;
}

/** The blocks are marked `typescript`, because those marked `ts` are compiled as whole modules. */
function entry({ name, comment, examples, declaration }: Documented): string {
  const block = (code: string) => `\`\`\`typescript\n${code}\n\`\`\``;
  const signature = `<details><summary>Declaration</summary>\n\n${block(declaration)}\n\n</details>`;
  return [`### ${name}`, comment, ...examples.map(block), examples.length ? signature : block(declaration)]
    .filter(Boolean)
    .join('\n\n');
}

/** The build marks where each source file's declarations begin. */
function sourceOf(node: ts.Node): string {
  const marks = [
    ...node
      .getSourceFile()
      .text.slice(0, node.getStart())
      .matchAll(/^\/\/#region (.*)\.d\.ts$/gm),
  ];
  return (marks.at(-1)?.[1] ?? '').replace(/^packages\/|src\//g, '');
}

/** With the comments of its members, and without what is private. */
function textOf(node: ts.Declaration): string {
  return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${node.getText()}`
    .replace(/^declare |\$\d+\b|_\$\w+\./g, '')
    .replace(/^ *(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*)?(#private|private ).*\n/gm, '');
}
