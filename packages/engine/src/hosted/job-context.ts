import { type Provider, provider, RequestScope } from '@crawlee-poet/injector';
import { JobContext } from '../setup/job-context.ts';
import { HostedScope } from './scope.ts';

/** With no job, what the built-in spiders learn on a start page is kept in the other crawler's state. */
export const HOSTED_JOB_CONTEXT: Provider = provider(
  JobContext,
  [RequestScope],
  async (scope) => {
    if (!(scope instanceof HostedScope)) return new JobContext(scope.stats);
    const { depth, root } = scope.queued;
    scope.jobContext = new JobContext(scope.stats, !depth, depth ? await scope.host.getState(root) : undefined);
    return scope.jobContext;
  },
  { stored: false },
);

/** Call this once the handler has ended, and before its requests are queued. */
export async function keepLearned({ jobContext, host, queued }: HostedScope): Promise<void> {
  if (jobContext?.isStart && jobContext.toRemember !== undefined)
    await host.setState(queued.root, jobContext.toRemember);
}
