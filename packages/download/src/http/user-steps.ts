import { HttpResponse, UsageError } from '@crawlee-poet/core';
import type { HttpSettings } from './settings.ts';
import type { DownloadStep } from './step.ts';

/** The user's download steps, each checked for two common mistakes that would otherwise fail far from their cause. */
export function userSteps({ downloadSteps }: HttpSettings): DownloadStep[] {
  return downloadSteps.map((step, index): DownloadStep => {
    const mistake = (advice: string) => new UsageError(`The download step ${step.name || index + 1} must ${advice}.`);
    return async (request, context, next) => {
      const response = await step(request, context, async (passed, passedContext) => {
        if (!passed?.headers || !passedContext?.signal) throw mistake('call next(request, context) with both');
        return next(passed, passedContext);
      });
      if (response instanceof HttpResponse) return response;
      throw mistake('return an HttpResponse, such as the one from next(request, context)');
    };
  });
}
