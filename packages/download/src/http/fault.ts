/** An error whose `code` is the cause under which a crawl counts it. */
export function fault(message: string, code: string | undefined): Error {
  return Object.assign(new Error(message), { code });
}
