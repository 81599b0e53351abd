import { type Command, Option } from 'commander';

export const REDIS_VARIABLE = 'POET_REDIS_URL';

/** An empty value means a local job, whatever the environment says. */
export function redisOption(): Option {
  return new Option('--redis <url>', 'the Redis server of a shared job, as redis://host:6379 or rediss://…').env(
    REDIS_VARIABLE,
  );
}

/** The flags that name an existing job. Their values are a `JobAddress`. */
export function withJobFlags(command: Command): Command {
  return command.requiredOption('--job <name>', "the job's folder, or with --redis its name").addOption(redisOption());
}
