import { isIP } from 'node:net';
import { UsageError, warn } from '@crawlee-poet/core';
import ipaddr from 'ipaddr.js';
import { proxyUrlProblem } from './proxy-urls.ts';
import type { DownloadStep } from './step.ts';

interface Variable {
  name: string;
  value: string;
}

/** The proxies that `HTTP_PROXY`, `HTTPS_PROXY`, `ALL_PROXY` and `NO_PROXY` name. Lower case goes first, as in curl. */
export class ProxyVariables {
  readonly #forHttp = variable('http_proxy') ?? variable('all_proxy');
  readonly #forHttps = variable('https_proxy') ?? variable('all_proxy');
  readonly #exceptions = (variable('no_proxy')?.value ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);

  /** For `proxy=env`. Without a variable, a crawl that was meant to use a proxy would show its own address. */
  check(): void {
    if (!this.#forHttp && !this.#forHttps)
      warn('The setting "proxy" is "env", but neither HTTP_PROXY nor HTTPS_PROXY is set, so no proxy is used.');
    for (const { name, value } of [this.#forHttp ?? [], this.#forHttps ?? []].flat()) {
      const problem = proxyUrlProblem(withScheme(value));
      if (problem) throw new UsageError(`Bad value for the environment variable ${name}. ${problem}.`);
    }
  }

  proxyFor(text: string): string | undefined {
    const url = new URL(text);
    const found = url.protocol === 'https:' ? this.#forHttps : this.#forHttp;
    return found && !this.#isException(url) ? withScheme(found.value) : undefined;
  }

  /** For a crawl with no proxy: warns once that the variables are not used. Nothing, if none is set. */
  reminder(): DownloadStep | undefined {
    const names = new Set([this.#forHttp?.name ?? [], this.#forHttps?.name ?? []].flat());
    if (!names.size) return undefined;
    let isTold = false;
    return (request, context, next) => {
      if (!isTold && !context.proxyUrl && !this.#isException(new URL(request.url))) {
        isTold = true;
        warn(
          `The environment sets ${[...names].join(' and ')}, which downloads do not use. Set "proxy" to "env" ` +
            '(-s proxy=env) to use it, or to "none" to connect directly without this warning.',
        );
      }
      return next(request, context);
    };
  }

  #isException(url: URL): boolean {
    return this.#exceptions.some((entry) => covers(entry, url));
  }
}

function variable(lowerCase: string): Variable | undefined {
  const name = [lowerCase, lowerCase.toUpperCase()].find((one) => process.env[one]?.trim());
  return name ? { name, value: (process.env[name] as string).trim() } : undefined;
}

function withScheme(value: string): string {
  return /^\w+:\/\//.test(value) ? value : `http://${value}`;
}

/** An entry is `*`, a domain with its subdomains, an address, or a range such as `10.0.0.0/8`. It may have a port. */
function covers(entry: string, url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  if (entry === '*') return true;
  if (ipaddr.isValidCIDR(entry)) {
    const range = ipaddr.parseCIDR(entry);
    const address = isIP(host) ? ipaddr.parse(host) : undefined;
    return address?.kind() === range[0].kind() && address.match(range);
  }
  const [, name = entry, port] = isIP(entry) ? [] : (/^(.*):(\d+)$/.exec(entry) ?? []);
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const domain = name.replace(/^\*?\.|^\[|\]$|\.$/g, '');
  return host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}
