import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];

/** The installers for macOS and Windows put nothing on the PATH. */
const APPLICATIONS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  win32: ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => {
    const folder = process.env[name];
    return folder ? [join(folder, 'Google/Chrome/Application/chrome.exe')] : [];
  }),
};

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(command: string): string | undefined {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, file)).find(isProgram);
}

/** The program that `wanted` names, by path or command. Without one, the first Chromium that this machine has. */
export async function findChromium(wanted?: string): Promise<string | undefined> {
  if (wanted) return isProgram(wanted) ? resolve(wanted) : onPath(wanted);
  const command = COMMANDS.map(onPath).find(Boolean);
  if (command) return command;
  const { chromium } = await import('playwright-core');
  return [chromium.executablePath(), ...(APPLICATIONS[process.platform] ?? [])].find(isProgram);
}
