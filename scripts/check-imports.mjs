// Checks that packages import only in the direction that docs/architecture.md gives, and only declared dependencies.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';

const MAY_IMPORT = {
  core: [],
  injector: ['core'],
  generic: ['core'],
  job: ['core'],
  'crawlee-adapter': ['core', 'injector', 'job'],
  spiders: ['core', 'generic', 'crawlee-adapter'],
  testing: ['core', 'injector'],
  cli: ['core', 'injector', 'generic', 'job', 'crawlee-adapter', 'spiders', 'testing'],
};
const NETWORK = /^(node:(https?|http2|net|tls|dns|dgram)\b|undici$)/;
const IMPORT =
  /(?:^(?:import|export)\s[^;'"]*?\bfrom\s*|^import\s*|\bimport\(|createRequire\(import\.meta\.url\)\()'([^']+)'/gm;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Why one import of a package's source file is not allowed, if it is not. */
function faultOf(specifier, { name, folder, file, workspace, dependencies }) {
  if (specifier.startsWith('.')) {
    return (
      relative(folder, resolve(dirname(file), specifier)).startsWith('..') && 'a relative import leaves the package'
    );
  }
  const [, library] = /^((?:@[^/]+\/)?[^/]+)/.exec(specifier);
  if (library.startsWith('@crawlee-poet/')) {
    if (!MAY_IMPORT[name].includes(library.split('/')[1])) return `${name} may not import it`;
    return !(library in workspace) && `packages/${name}/package.json does not list it`;
  }
  if (/^(@crawlee\/|crawlee$)/.test(library) && name !== 'crawlee-adapter')
    return 'only crawlee-adapter may import Crawlee';
  if (name === 'core' && NETWORK.test(specifier)) return 'core has no network';
  if (isBuiltin(specifier) || specifier === 'crawlee-poet/package.json') return false;
  return !(library in dependencies) && "the root package.json's dependencies do not list it";
}

export function checkImports(root) {
  const { dependencies = {} } = readJson(join(root, 'package.json'));
  // The benchmarks use the public package, as any user does.
  const names = readdirSync(join(root, 'packages')).filter((name) => name !== 'benchmarks');
  return names.flatMap((name) => {
    if (!MAY_IMPORT[name]) return [`packages/${name} is not in the table of packages`];
    const folder = join(root, 'packages', name, 'src');
    const workspace = readJson(join(folder, '..', 'package.json')).dependencies ?? {};
    const sources = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
    return sources.flatMap((source) => {
      const file = join(folder, source);
      // Template literals may hold the text of generated files.
      const code = readFileSync(file, 'utf8').replace(
        /\/\*[\s\S]*?\*\/|^\s*\/\/.*|'(?:\\.|[^\\'\n])*'|`(?:\\.|[^\\`])*`/gm,
        (text) => (text[0] === "'" ? text : ''),
      );
      return [...code.matchAll(IMPORT)].flatMap(([, specifier]) => {
        const fault = faultOf(specifier, { name, folder, file, workspace, dependencies });
        return fault ? [`${relative(root, file).replaceAll(sep, '/')} imports ${specifier}: ${fault}`] : [];
      });
    });
  });
}

if (process.argv[1] === import.meta.filename) {
  const faults = checkImports(resolve(import.meta.dirname, '..'));
  console.log(faults.join('\n') || 'All imports go the right way.');
  process.exitCode = faults.length ? 1 : 0;
}
