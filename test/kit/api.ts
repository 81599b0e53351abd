import { join } from 'node:path';
import ts from 'typescript';
import { root } from './poet.ts';

const ENTRIES = {
  'crawlee-poet/core': 'core',
  'crawlee-poet': 'index',
  'crawlee-poet/testing': 'testing',
  'crawlee-poet/learn': 'learn',
};
const dist = join(root, 'dist');
const printer = ts.createPrinter({ removeComments: true });
const oneLine = (text: string) => text.replace(/\s+/g, ' ').replace(/\$\d+\b/g, '');

/** The built declarations, and what each entry point exports. */
export function readExports() {
  const files = Object.values(ENTRIES).map((name) => join(dist, `${name}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true });
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const entries = Object.keys(ENTRIES).map((entry, index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[index] as string) as ts.Node) as ts.Symbol;
    return { entry, exported: checker.getExportsOfModule(module) };
  });
  return { checker, resolved, entries };
}

export type Exports = ReturnType<typeof readExports>;

export const isOurs = (node: ts.Node) => node.getSourceFile().fileName.startsWith(dist);

/** The built package's exports, and the declarations that they are made of, as text that diffs well. */
export function describeTypes({ checker, resolved, entries }: Exports): string {
  const reached = new Set<ts.Symbol>();
  const listed = new Set<string>();

  const lists = entries.map(({ entry, exported }) => {
    for (const symbol of exported) reached.add(resolved(symbol));
    const names = exported.map(({ name }) => name).filter((name) => entry !== 'crawlee-poet' || !listed.has(name));
    for (const name of names) listed.add(name);
    return `# ${entry}${entry === 'crawlee-poet' ? ': all of the above, and' : ''}\n${names.sort().join('\n')}`;
  });

  const reach = (node: ts.Node): void => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : undefined;
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter)) reached.add(resolved(symbol));
    node.forEachChild(reach);
  };
  const print = (node: ts.Node) => oneLine(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
  const declarations: string[] = [];
  for (const symbol of reached) {
    for (const node of (symbol.declarations ?? []).filter(isOurs)) {
      // An item's schema is long and repeats its parts, so the item is given by its fields.
      const isItem = ts.isVariableDeclaration(node) && node.type?.getText().startsWith('ItemClass<');
      if (!isItem) reach(node);
      declarations.push(isItem ? describeItem(checker, node) : describeDeclaration(node, print));
    }
  }
  return `${lists.join('\n\n')}\n\n# Declarations\n${declarations.sort().join('\n')}\n`;
}

function describeItem(checker: ts.TypeChecker, node: ts.VariableDeclaration): string {
  const instance = checker.getTypeAtLocation(node).getConstructSignatures()[0]?.getReturnType();
  const members = (instance?.getProperties() ?? []).filter(({ name }) => !['toJSON', 'unknownFields'].includes(name));
  const lines = members.map(
    (member) => `\n  ${member.name}: ${oneLine(checker.typeToString(checker.getTypeOfSymbol(member)))}`,
  );
  return `${oneLine(node.name.getText())}: item${lines.sort().join('')}`;
}

function describeDeclaration(node: ts.Declaration, print: (node: ts.Node) => string): string {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return print(node).replace(/^declare /, '');
  const members = [...node.members].map(print).filter((member) => !/^(#private|private )/.test(member));
  const parameters = node.typeParameters ? `<${node.typeParameters.map(print).join(', ')}>` : '';
  const head = [ts.isClassDeclaration(node) ? 'class' : 'interface', `${node.name?.text}${parameters}`];
  return (
    oneLine([...head, ...(node.heritageClauses ?? []).map(print)].join(' ')) +
    members.map((one) => `\n  ${one}`).join('')
  );
}
