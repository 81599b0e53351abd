import { existsSync } from 'node:fs';
import type { Runtime } from 'node:inspector';
import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { entry } from '@crawlee-poet/core';
import { builtInSpiders } from './load.ts';
import type { SpiderClass } from './spider.ts';

/** Asking the inspector takes some tens of milliseconds, so each class is looked up once. */
const files = new WeakMap<object, string | undefined>();

/** What another process must load to have a spider class: a built-in spider's name, or the file that defines it. */
export function sourceOfSpider(type: SpiderClass): string | undefined {
  return (
    Object.keys(builtInSpiders).find((name) => builtInSpiders[name] === type) ??
    entry(files, type, () => fileOfClass(type))
  );
}

/** Whether a file is the running program's own. Loading that in another process would run the program again. */
export function isMainProgram(file: string): boolean {
  try {
    return createRequire(file).resolve(resolve(process.argv[1] ?? '')) === file;
  } catch {
    return false;
  }
}

/** JavaScript does not tell where a class is defined, but V8's inspector does. Its calls are synchronous in this thread. */
function fileOfClass(type: object): string | undefined {
  if (!process.features.inspector) return undefined;
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  const key = Symbol.for('crawlee-poet.located');
  let url: string | undefined;
  Reflect.set(globalThis, key, type);
  try {
    session.connect();
    session.post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${key.description}')]` }, (_, found) => {
      const { objectId = '' } = found.result;
      session.post('Runtime.getProperties', { objectId, ownProperties: true }, (_, { internalProperties = [] }) => {
        const scriptId = scriptIdIn(internalProperties);
        session.on('Debugger.scriptParsed', ({ params }) => {
          if (params.scriptId === scriptId) url = params.url;
        });
        session.post('Debugger.enable');
      });
    });
  } catch {
    // Node's permission model refuses the inspector.
  } finally {
    session.disconnect();
    Reflect.deleteProperty(globalThis, key);
  }
  const file = url?.startsWith('file:') ? fileURLToPath(url) : url;
  return file && isAbsolute(file) && existsSync(file) ? file : undefined;
}

function scriptIdIn(properties: Runtime.InternalPropertyDescriptor[]): string | undefined {
  return properties.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value?.scriptId;
}
