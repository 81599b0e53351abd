abstract class UrlInput {
  readonly href: string;

  constructor(url: string | URL | UrlInput) {
    this.href = String(url);
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}

/** The URL that was asked for. Needs no download. `String(requestUrl)` is the URL. */
export class RequestUrl extends UrlInput {
  declare private readonly beforeRedirects: never;
}

/** The URL that answered, after redirects. */
export class ResponseUrl extends UrlInput {
  declare private readonly afterRedirects: never;
}

export type UrlLike = string | URL | RequestUrl | ResponseUrl;

export function isUrlObject(value: unknown): value is Exclude<UrlLike, string> {
  return value instanceof URL || value instanceof UrlInput;
}

/** Resolves a link as a browser would. One that cannot be resolved is returned as it is. */
export function joinUrl(base: string | null | undefined, link: UrlLike): string {
  return (URL.parse(String(link), base || undefined) ?? URL.parse(String(link)))?.href ?? String(link);
}
