/**
 * Why a request failed for good. A handler that is named in `follow(…, { onFailure })` can ask for it, and the hook
 * `onFailure` gets it.
 *
 * @example
 * \@handler gone(failure: RequestFailure) { if (failure.status === 404) return { url: failure.url, gone: true }; }
 */
export class RequestFailure {
  readonly url: string;
  /** The error status of the request's own response, or null if it failed in another way. */
  readonly status: number | null;
  /** A short name that similar failures share, such as `HTTP 404`, `ECONNRESET` or `TypeError in ShopPage.price`. */
  readonly cause: string;
  readonly message: string;

  constructor({
    url,
    status = null,
    cause,
    message = cause,
  }: { url: string; status?: number | null; cause: string; message?: string }) {
    this.url = url;
    this.status = status;
    this.cause = cause;
    this.message = message;
  }
}
