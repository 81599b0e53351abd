import { UsageError } from '@crawlee-poet/core';

/** Loads an optional peer dependency, or says how to install it. */
export async function optional<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const { code, message } = Object(cause);
    if (code !== 'ERR_MODULE_NOT_FOUND' || !String(message).includes(`'${name}'`)) throw cause;
    throw new UsageError(`${purpose} needs the package ${name}. Install it with: npm install ${name}`, { cause });
  }
}
