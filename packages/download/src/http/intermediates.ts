import { X509Certificate } from 'node:crypto';
import { entry, HttpRequest, messageOf, Stats } from '@crawlee-poet/core';
import { CookieJar } from 'tough-cookie';
import type { HttpSettings } from './settings.ts';
import type { Download, DownloadContext, DownloadStep } from './step.ts';
import type { TlsPolicy } from './tls.ts';
import { CertificateError } from './tls-errors.ts';

/** Real chains have one or two intermediates. */
const MAX_MISSING = 3;
const MAX_ADDRESSES = 3;
const MAX_FILE_BYTES = 64 * 1024;
const MAX_SECONDS = 15;

export function certificateSettings(settings: HttpSettings): HttpSettings {
  const limits = { maxRedirects: 5, maxBodySize: MAX_FILE_BYTES, maxDecodedSize: MAX_FILE_BYTES };
  return { ...settings, ...limits, timeout: Math.min(settings.timeout, MAX_SECONDS), headers: {} };
}

/**
 * Completes a certificate chain from the address in its last certificate, as Chromium does. Nothing was sent over the
 * connection that was refused, so any request may be repeated. `download` must include the address guard.
 */
export function intermediates(tls: TlsPolicy, download: Download): DownloadStep {
  const files = new Map<string, Promise<X509Certificate[]>>();

  const fetchFile = async (url: string, { root, proxyUrl, stats }: DownloadContext) => {
    stats.inc('download/certificates');
    // Many attempts wait for one fetch, so it does not end with any of them.
    const own = { signal: new AbortController().signal, stats: new Stats(), cookies: new CookieJar(), isExtra: true };
    const { status, body } = await download(new HttpRequest({ url, headers: { accept: '*/*' } }), {
      ...own,
      root,
      proxyUrl,
    });
    if (status !== 200) throw new Error(`${url} answered HTTP ${status}`);
    return certificatesIn(body);
  };

  const findIssuer = async (error: CertificateError, child: X509Certificate, context: DownloadContext) => {
    for (const url of issuerUrlsOf(child)) {
      const file = await entry(files, url, () => fetchFile(url, context)).catch((problem: unknown) => {
        files.delete(url);
        error.message += ` Its issuer's certificate could not be fetched: ${messageOf(problem)}`;
      });
      const issuer = file?.find((one) => isIntermediateFor(child, one));
      if (issuer) return issuer;
    }
    return undefined;
  };

  return async (request, context, next) => {
    for (let fetched = 0; ; fetched++) {
      try {
        return await next(request, context);
      } catch (error) {
        if (!(error instanceof CertificateError) || !error.lastOfChain || fetched === MAX_MISSING) throw error;
        const issuer = await findIssuer(error, error.lastOfChain, context);
        if (!issuer) throw error;
        tls.addIntermediate(error.url, issuer);
      }
    }
  };
}

function issuerUrlsOf({ infoAccess }: X509Certificate): string[] {
  const found = infoAccess?.matchAll(/^CA Issuers - URI:(http:\/\/\S+)$/gim) ?? [];
  return [...found].map(([, url]) => url as string).slice(0, MAX_ADDRESSES);
}

/** OpenSSL would trust a certificate that is its own issuer, and then any site could bring a root of its own. */
function isIntermediateFor(child: X509Certificate, candidate: X509Certificate): boolean {
  const isRoot = candidate.subject === candidate.issuer || candidate.checkIssued(candidate);
  return candidate.ca && !isRoot && child.checkIssued(candidate) && child.verify(candidate.publicKey);
}

/** From PEM, DER or a PKCS #7 bundle. In the last two, a certificate begins with two nested long sequences. */
function certificatesIn(file: Buffer): X509Certificate[] {
  const text = file.toString('latin1');
  const starts = [...text.matchAll(/-----BEGIN CERTIFICATE-----|0\x82(?=..0[\x81\x82])/gs)].slice(0, 100);
  return starts.flatMap(({ index }) => {
    try {
      return new X509Certificate(file.subarray(index));
    } catch {
      return [];
    }
  });
}
