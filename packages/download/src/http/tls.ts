import { constants, type X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import tls, { type SecureContext, type SecureContextOptions } from 'node:tls';
import { entry, messageOf, systemReason, UsageError, warn } from '@crawlee-poet/core';
import { onHosts } from './domains.ts';
import type { HttpSettings } from './settings.ts';

/** TLS 1.0 and 1.1, weak ciphers and keys, and servers without secure renegotiation. */
const OLD: SecureContextOptions = {
  minVersion: 'TLSv1',
  ciphers: 'DEFAULT:@SECLEVEL=0',
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT,
};
/** A context with its own list of CAs takes about a megabyte. */
const MAX_CONTEXTS = 50;

interface ClientCertificate {
  cert?: Buffer;
  key?: Buffer;
  pfx?: Buffer;
  passphrase?: string;
}

/** What the TLS settings mean for each host, and what the crawl has learned about its TLS. */
export class TlsPolicy {
  readonly allowsInvalid: (url: URL) => boolean;
  readonly #allowsOld: (url: URL) => boolean;
  readonly #ownCas: string[];
  readonly #clients: { isFor(url: URL): boolean; files: ClientCertificate }[];
  /** In PEM, by the host that left them out. */
  readonly #intermediates = new Map<string, Set<string>>();
  readonly #contexts = new Map<string, SecureContext>();

  constructor({ tlsCa, tlsClientCertificates, tlsAllowOld, tlsAllowInvalid, httpClient }: HttpSettings) {
    const lists = Object.entries({ tlsCa, tlsClientCertificates, tlsAllowOld, tlsAllowInvalid });
    for (const [name, { length }] of httpClient ? lists : [])
      if (length) warn(`The setting "${name}" does not apply to the client in "httpClient", which has its own TLS.`);
    this.allowsInvalid = onHosts(tlsAllowInvalid);
    this.#allowsOld = onHosts(tlsAllowOld);
    this.#ownCas = tlsCa.map(readCas);
    this.#clients = tlsClientCertificates.map(({ hosts, ...paths }) => ({
      isFor: onHosts(hosts),
      files: readClientCertificate(paths),
    }));
  }

  /** It completes the host's chain, which must still end at a trusted root. The caller makes sure that it is no root. */
  addIntermediate({ host }: URL, certificate: X509Certificate): void {
    entry(this.#intermediates, host, () => new Set()).add(certificate.toString());
  }

  contextFor(url: URL): SecureContext {
    const client = this.#clients.findIndex(({ isFor }) => isFor(url));
    const isOld = this.#allowsOld(url);
    const intermediates = [...(this.#intermediates.get(url.host) ?? [])];
    if (this.#contexts.size > MAX_CONTEXTS) this.#contexts.clear();
    return entry(this.#contexts, [client, isOld, ...intermediates].join(), () => {
      const added = [...this.#ownCas, ...intermediates];
      const ca = added.length ? [...defaultCas(), ...added] : undefined;
      return tls.createSecureContext({ ca, ...this.#clients[client]?.files, ...(isOld && OLD) });
    });
  }
}

/** A list of CAs replaces Node's, so Node's are repeated in it. Node can name them all from 22.15. */
function defaultCas(): readonly string[] {
  const listed: string[] | undefined = Reflect.get(tls, 'getCACertificates')?.('default');
  if (listed) return listed;
  try {
    return [...tls.rootCertificates, readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? '', 'latin1')];
  } catch {
    // The variable is not set, or Node has warned of its file at the start.
    return tls.rootCertificates;
  }
}

function read(path: string, setting: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}, which the setting "${setting}" names: ${systemReason(error)}.`);
  }
}

function readCas(path: string): string {
  const text = read(path, 'tlsCa').toString('latin1');
  if (/-----BEGIN (TRUSTED )?CERTIFICATE-----/.test(text)) return text;
  throw new UsageError(`${path}, which the setting "tlsCa" names, holds no certificate in the PEM format.`);
}

function readClientCertificate({ cert, key, pfx, passphrase }: Partial<Record<keyof ClientCertificate, string>>) {
  const file = (path: string | undefined) => (path ? read(path, 'tlsClientCertificates') : undefined);
  const files = { cert: file(cert), key: file(key ?? cert), pfx: file(pfx), passphrase };
  try {
    tls.createSecureContext(files);
    return files;
  } catch (error) {
    const reason = (error as { reason?: string }).reason ?? messageOf(error);
    throw new UsageError(
      `Cannot use the client certificate ${cert ?? pfx}: ${reason}. Check its key and its passphrase in the setting ` +
        '"tlsClientCertificates".',
    );
  }
}
