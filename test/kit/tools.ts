import { CHROMIUM, POSTGRES, REDIS, type Tool } from '../../scripts/system-tools.ts';

async function pathOf(tool: Tool): Promise<string> {
  const path = await tool.find();
  if (path) return path;
  throw new Error(`${tool.name} is missing. Name this file *${tool.tests}, and get it with: ${tool.advice}`);
}

/** For files named *.browser.test.ts, which are left out on a machine that has no Chromium. */
export const chromiumPath = (): Promise<string> => pathOf(CHROMIUM);

/** For files named *.redis.test.ts, which are left out on a machine that has no Redis. */
export const redisServerPath = (): Promise<string> => pathOf(REDIS);

/** For files named *.postgres.test.ts, which are left out on a machine that has no Postgres. */
export const initdbPath = (): Promise<string> => pathOf(POSTGRES);
