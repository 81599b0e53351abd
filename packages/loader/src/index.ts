export { CONFIG_NAMES, loadConfig } from './config.ts';
export { droppedImportWarnings } from './dropped-imports.ts';
export { defaultOf, enableTypeScript, exportsOf, isScriptName, loadFile } from './load.ts';
export { noteUsed, readUsed, usedList, WATCH_FOLDER } from './watched.ts';
