import { X509Certificate } from 'node:crypto';
import type { DetailedPeerCertificate, TLSSocket } from 'node:tls';
import { fault } from './fault.ts';

const OWN_CA = 'If you know its issuer, name that certificate in the setting "tlsCa".';

/** A server's certificate was not accepted. `code` is OpenSSL's or Node's name for the reason. */
export class CertificateError extends Error {
  override name = 'CertificateError';
  readonly code: string;
  /** If the chain stops short of a root: its last certificate, which may say where its issuer's is. */
  readonly lastOfChain: X509Certificate | undefined;

  constructor(
    readonly url: URL,
    socket: TLSSocket,
  ) {
    const code = String(socket.authorizationError);
    const certificate = socket.getPeerCertificate(true);
    const accept = `To accept it as it is, add "${url.hostname}" to the setting "tlsAllowInvalid".`;
    super(`the certificate of ${url.host} ${problemOf(code, certificate)} ${accept}`);
    this.code = code;
    this.lastOfChain = isIncomplete(code) ? new X509Certificate(lastOf(certificate).raw) : undefined;
  }
}

function isIncomplete(code: string): boolean {
  return /^UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/.test(code);
}

function lastOf(certificate: DetailedPeerCertificate): DetailedPeerCertificate {
  const chain = new Set([certificate]);
  for (const { issuerCertificate } of chain) if (issuerCertificate) chain.add(issuerCertificate);
  return [...chain].at(-1) ?? certificate;
}

function problemOf(code: string, { valid_from, valid_to, subjectaltname }: DetailedPeerCertificate): string {
  if (code === 'CERT_HAS_EXPIRED')
    return Date.parse(valid_to) < Date.now() ? `expired on ${valid_to}.` : 'has an issuer whose own has expired.';
  if (code === 'CERT_NOT_YET_VALID') return `is valid only from ${valid_from}. Check this machine's clock.`;
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return `is for ${subjectaltname?.replaceAll('DNS:', '').slice(0, 200) ?? 'another name'}.`;
  if (code === 'DEPTH_ZERO_SELF_SIGNED_CERT') return `is self-signed. If you know it, name it in the setting "tlsCa".`;
  if (isIncomplete(code) || code === 'SELF_SIGNED_CERT_IN_CHAIN') return `has no trusted issuer. ${OWN_CA}`;
  return `is not valid (${code}).`;
}

type Advice = (host: string) => string;
const allowOld: Advice = (host) => `If it has only old TLS, add "${host}" to the setting "tlsAllowOld".`;
const giveCertificate: Advice = () => 'If it wants a client certificate, see the setting "tlsClientCertificates".';

/** What OpenSSL's reasons mean. Before TLS 1.3, "handshake failure" is all that a server says for several causes. */
const REASONS: [reason: RegExp, problem: string, ...advice: Advice[]][] = [
  [/wrong version number|packet length too long|InvalidContentType/, 'does not speak TLS on this port. Try http://'],
  [/unsupported protocol|protocol version|no protocols/, 'has no TLS version that is allowed', allowOld],
  [/too small|legacy|insufficient security|wrong signature type|no ciphers/, 'has only weak TLS', allowOld],
  [/certificate required/, 'got no client certificate', giveCertificate],
  [/alert.*(certificate|unknown ca|access denied)/, 'did not accept the client certificate', giveCertificate],
  [/UnknownIssuer|Expired|NotValid/, 'has a certificate that is not valid'],
  [/unrecognized name/, 'has no certificate for this name'],
  [/handshake failure|internal error/, 'broke off the TLS handshake', allowOld, giveCertificate],
];

/** `…:error:0A00010B:SSL routines:ssl3_get_record:wrong version number:../deps/openssl/…` */
const OPENSSL_REASON = /:SSL routines:[^:]*:([^:\n]+)/;

/** impit's errors are many lines of Rust's debug output, with `InvalidCertificate(UnknownIssuer)` at their centre. */
const IMPIT_REASON = /(?:InvalidCertificate|InvalidMessage|AlertReceived|PeerIncompatible)\(\s*(\w+)/;

/** An error of a TLS library in plain words, with its code. Any other error is returned as it is. */
export function explainTls(error: unknown, url: string, settingsApply: boolean): unknown {
  const message = error instanceof Error ? error.message : '';
  const [, reason] = OPENSSL_REASON.exec(message) ?? IMPIT_REASON.exec(message) ?? [];
  if (!reason) return error;
  const { host, hostname } = new URL(url);
  const [, problem = 'failed at TLS', ...advice] = REASONS.find(([pattern]) => pattern.test(reason)) ?? [];
  const sentences = [`${host} ${problem} (${reason}).`, ...(settingsApply ? advice : []).map((say) => say(hostname))];
  return fault(sentences.join(' '), (error as { code?: string }).code);
}
