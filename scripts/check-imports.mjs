// Checks that packages import only in the direction that docs/architecture.md gives, and only declared dependencies,
// and that the folders of a package do not import each other in a circle. Imports of types count too.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';

const MAY_IMPORT = {
  core: [],
  injector: ['core'],
  generic: ['core'],
  learn: ['core', 'generic'],
  job: ['core'],
  outputs: ['core', 'job'],
  download: ['core'],
  loader: ['core'],
  engine: ['core', 'injector', 'job', 'outputs', 'download', 'loader'],
  'crawlee-adapter': ['core', 'injector', 'outputs', 'download', 'engine'],
  spiders: ['core', 'generic', 'engine'],
  testing: ['core', 'injector'],
  cli: ['core', 'injector', 'generic', 'learn', 'job', 'outputs', 'download', 'loader', 'engine', 'spiders', 'testing'],
};
const MAY_IMPORT_CRAWLEE = ['download', 'engine', 'crawlee-adapter'];
/** The lists of a package's exports. They import from every folder, so they are no part of a circle. */
const ENTRY_FILES = ['index.ts', 'public.ts'];
const NETWORK = /^(node:(https?|http2|net|tls|dns|dgram)\b|undici$)/;
const IMPORT =
  /(?:^(?:import|export)\s[^;'"]*?\bfrom\s*|^import\s*|\bimport\(|createRequire\(import\.meta\.url\)\()'([^']+)'/gm;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Why one import of a package's source file is not allowed, if it is not. */
function faultOf(specifier, { name, folder, file, workspace, dependencies }) {
  if (specifier.startsWith('.')) {
    const target = relative(folder, resolve(dirname(file), specifier));
    if (target.startsWith('..')) return 'a relative import leaves the package';
    const isOwnEntry = ENTRY_FILES.includes(target) && !ENTRY_FILES.includes(relative(folder, file));
    return isOwnEntry && 'import from the file that defines the name';
  }
  const [, library] = /^((?:@[^/]+\/)?[^/]+)/.exec(specifier);
  if (library.startsWith('@crawlee-poet/')) {
    if (!MAY_IMPORT[name].includes(library.split('/')[1])) return `${name} may not import it`;
    return !(library in workspace) && `packages/${name}/package.json does not list it`;
  }
  if (/^(@crawlee\/|crawlee$)/.test(library) && !MAY_IMPORT_CRAWLEE.includes(name))
    return `only ${MAY_IMPORT_CRAWLEE.join(', ')} may import Crawlee`;
  if (['core', 'learn'].includes(name) && NETWORK.test(specifier)) return `${name} has no network`;
  if (isBuiltin(specifier) || specifier === 'crawlee-poet/package.json') return false;
  return !(library in dependencies) && "the root package.json's dependencies do not list it";
}

function importsIn(file) {
  // Template literals may hold the text of generated files.
  const code = readFileSync(file, 'utf8').replace(
    /\/\*[\s\S]*?\*\/|^\s*\/\/.*|'(?:\\.|[^\\'\n])*'|`(?:\\.|[^\\`])*`/gm,
    (text) => (text[0] === "'" ? text : ''),
  );
  return [...code.matchAll(IMPORT)].map(([, specifier]) => specifier);
}

/** For each circle among the groups that `groupOf` puts files in, one import for each of its steps. */
function circlesIn(imports, groupOf) {
  const edges = new Map();
  for (const { source, specifier } of imports) {
    if (!specifier.startsWith('.') || ENTRY_FILES.includes(source)) continue;
    const [from, to] = [groupOf(source), groupOf(join(dirname(source), specifier))];
    if (from !== to) edges.set(from, (edges.get(from) ?? new Map()).set(to, `${source} imports ${specifier}`));
  }
  const circles = [];
  const visited = new Set();
  const visit = (group, path) => {
    const start = path.findIndex(([from]) => from === group);
    if (start >= 0)
      circles.push(
        path
          .slice(start)
          .map(([, step]) => step)
          .sort()
          .join(', '),
      );
    if (visited.has(group)) return;
    visited.add(group);
    for (const [next, step] of edges.get(group) ?? []) visit(next, [...path, [group, step]]);
  };
  for (const group of edges.keys()) visit(group, []);
  return circles;
}

/** A folder with all that is below it. */
const topFolderOf = (file) => dirname(file).split(sep)[0];

export function checkImports(root) {
  const manifest = readJson(join(root, 'package.json'));
  const dependencies = { ...manifest.dependencies, ...manifest.peerDependencies };
  // The benchmarks use the public package, as any user does.
  const names = readdirSync(join(root, 'packages')).filter((name) => name !== 'benchmarks');
  return names.flatMap((name) => {
    if (!MAY_IMPORT[name]) return [`packages/${name} is not in the table of packages`];
    const folder = join(root, 'packages', name, 'src');
    const workspace = readJson(join(folder, '..', 'package.json')).dependencies ?? {};
    const sources = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
    const imports = sources.flatMap((source) =>
      importsIn(join(folder, source)).map((specifier) => ({ source, specifier })),
    );
    const faults = imports.flatMap(({ source, specifier }) => {
      const file = join(folder, source);
      const fault = faultOf(specifier, { name, folder, file, workspace, dependencies });
      return fault ? [`${relative(root, file).replaceAll(sep, '/')} imports ${specifier}: ${fault}`] : [];
    });
    const circles = new Set([dirname, topFolderOf].flatMap((groupOf) => circlesIn(imports, groupOf)));
    return [...faults, ...[...circles].map((steps) => `packages/${name} has a circle of folders: ${steps}`)];
  });
}

if (process.argv[1] === import.meta.filename) {
  const faults = checkImports(resolve(import.meta.dirname, '..'));
  console.log(faults.join('\n') || 'All imports go the right way.');
  process.exitCode = faults.length ? 1 : 0;
}
