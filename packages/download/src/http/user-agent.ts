import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PRODUCT = 'crawlee-poet';

/** The package's name and version. Its manifest is one folder up from the build, and several up from the source. */
export function ownUserAgent(): string {
  for (let folder = import.meta.dirname; folder !== dirname(folder); folder = dirname(folder)) {
    const file = join(folder, 'package.json');
    const { name, version } = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : ({} as never);
    if (name === PRODUCT) return `${PRODUCT}/${version}`;
  }
  return PRODUCT;
}

/** The name that robots.txt knows an agent by: `bot` in both `bot/1.0` and `Mozilla/5.0 (compatible; bot/1.0)`. */
export function productOf(userAgent: string): string {
  return (/\bcompatible;\s*([\w-]+)/i.exec(userAgent) ?? /^\s*([\w-]+)/.exec(userAgent))?.[1] ?? PRODUCT;
}
