import {
  type BrowserResponse,
  CloseCrawl,
  type HttpRequest,
  type HttpResponse,
  registrableDomain,
} from '@crawlee-poet/core';
import type { Awaitable, PoolOptions } from '../settings/session-options.ts';
import { SessionConfig } from './config.ts';

/**
 * Closes the crawl at once, with the reason `login_refused`. Throw it where another attempt could lock the account.
 *
 * @example
 * const page = await download({ url: '/login', form: { user, password } });
 * const problem = page.css('.error').text();
 * if (problem) throw new LoginRefused(problem);
 */
export class LoginRefused extends CloseCrawl {
  override name = 'LoginRefused';

  constructor(message = 'The site refused the login.') {
    super('login_refused', message);
  }
}

/**
 * Logs in once, and sends all of a site's requests in that session. It logs in again only when a page fails `check`,
 * and the first refusal closes the crawl.
 *
 * @example
 * \@sessionConfig('club.example')
 * export class ClubLogin extends LoginSessionConfig {
 *   params() {
 *     return { url: '/login', form: { password: process.env.CLUB_PASSWORD ?? '' } };
 *   }
 * }
 */
export class LoginSessionConfig extends SessionConfig {
  override enabled(_request: HttpRequest): boolean {
    return true;
  }

  /** One pool for all the hosts of a domain. */
  override pool(request: HttpRequest): string | PoolOptions {
    return { id: `${registrableDomain(new URL(request.url).hostname)}/${this.constructor.name}`, size: 1 };
  }

  /** Default: the status is not 401, and the setting `sessionChecker` agrees. */
  override check(response: HttpResponse | BrowserResponse, request: HttpRequest): Awaitable<boolean> {
    return response.status !== 401 && super.check(response, request);
  }
}
