import { fileURLToPath } from 'node:url';

const OWN_FOLDER = new URL('.', import.meta.url);
const OWN = [OWN_FOLDER.href, fileURLToPath(OWN_FOLDER), 'node_modules', 'node:', '_ts_decorate'];

/** The lines of a stack trace that are in the user's code, each after a line break. */
export function userFrames(stack: string, most = 6): string {
  const isUsers = (line: string) => /^\s+at .*[\\/]/.test(line) && !OWN.some((part) => line.includes(part));
  return stack
    .split('\n')
    .filter(isUsers)
    .slice(0, most)
    .map((line) => `\n${line}`)
    .join('');
}
