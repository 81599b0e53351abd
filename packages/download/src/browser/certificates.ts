import type { CDPSession } from 'playwright-core';
import type { TlsPolicy } from '../http/tls.ts';
import { ignoreClosedPage } from './chromium.ts';
import { browserFault } from './faults.ts';

/** Accepts invalid certificates from the named hosts alone. Playwright's `ignoreHTTPSErrors` would accept them from all. */
export class CertificateGate {
  /** Chromium's code for the last certificate that was refused here. */
  #refused: string | undefined;

  async watch(session: CDPSession, tls: TlsPolicy): Promise<void> {
    session.on('Security.certificateError', ({ eventId, requestURL, errorType }) => {
      const isAllowed = tls.allowsInvalid(new URL(requestURL));
      if (!isAllowed) this.#refused = errorType.replace('net::', '');
      const action = isAllowed ? 'continue' : 'cancel';
      session.send('Security.handleCertificateError', { eventId, action }).catch(ignoreClosedPage);
    });
    await session.send('Security.enable');
    await session.send('Security.setOverrideCertificateErrors', { override: true });
  }

  forget(): void {
    this.#refused = undefined;
  }

  /** Adds the setting that helps to a certificate's error. A page that was refused here only reports an abort. */
  explain(error: unknown): unknown {
    const { code } = Object(error);
    const cause = code === 'ERR_ABORTED' ? this.#refused : code;
    if (!/^ERR_CERT_/.test(cause)) return error;
    return browserFault(cause, `${cause}. To accept this certificate, add its host to the setting "tlsAllowInvalid".`);
  }
}
