import type { HttpSettings } from './settings.ts';
import type { DownloadStep } from './step.ts';

/** A page is parsed only when something queries it, so the limit travels with the response. */
export function htmlDepth({ maxHtmlDepth }: HttpSettings): DownloadStep {
  return async (request, context, next) => {
    const response = await next(request, context);
    response.limitDepth(maxHtmlDepth);
    return response;
  };
}
