import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type DownloadContext, Downloader } from '@crawlee-poet/download';
import { resolveSettings } from '@crawlee-poet/engine';
import { HttpRequest, type HttpResponse, type Settings, Stats } from 'crawlee-poet';
import { CookieJar } from 'tough-cookie';
import { afterAll, onTestFinished } from 'vitest';

/** Starts any kind of server on loopback until the test ends, and gives its port. */
export async function listening(server: Server): Promise<number> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return (server.address() as AddressInfo).port;
}

type Get = (
  url: string,
  request?: Partial<ConstructorParameters<typeof HttpRequest>[0]>,
  context?: Partial<DownloadContext>,
) => Promise<HttpResponse>;

/** The download chain alone, with one jar and no retries. Every name is loopback. */
export function chainWith(given: Settings = {}): { get: Get; jar: CookieJar } {
  const settings = resolveSettings([['the test', { obeyRobots: false, resolveHost: () => ['127.0.0.1'], ...given }]]);
  const downloader = new Downloader(settings, { enterHost: async () => () => {}, paceHost: async () => {} });
  onTestFinished(() => downloader.close());
  const jar = new CookieJar();
  const get: Get = (url, request, context) => {
    const usual = { signal: new AbortController().signal, stats: new Stats(), root: '127.0.0.1', isExtra: false };
    return downloader.download(new HttpRequest({ url, ...request }), { ...usual, cookies: jar, ...context });
  };
  return { get, jar };
}

/** A SOCKS5 server as in RFC 1928 and 1929. It takes every name to loopback, and notes those that it was asked for. */
export async function serveSocks(login?: string): Promise<{ host: string; names: string[] }> {
  const names: string[] = [];
  const talk = async (client: Socket) => {
    const read = async (count: number): Promise<Buffer> =>
      client.read(count) ?? once(client, 'readable').then(() => read(count));
    const readField = async () => read((await read(1)).readUInt8());
    if ((await read(1)).readUInt8() !== 5) return client.end();
    const method = login ? 2 : 0;
    if (!(await readField()).includes(method)) return client.end(Buffer.of(5, 0xff));
    client.write(Buffer.of(5, method));
    if (login) {
      await read(1);
      if (`${await readField()}:${await readField()}` !== login) return client.end(Buffer.of(1, 1));
      client.write(Buffer.of(1, 0));
    }
    const isName = (await read(4))[3] === 3;
    names.push(isName ? String(await readField()) : (await read(4)).join('.'));
    const site = connect((await read(2)).readUInt16BE(), '127.0.0.1', () => {
      client.write(Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0));
      client.pipe(site).pipe(client);
    });
    return site.on('error', () => client.end(Buffer.of(5, 5, 0, 1, 0, 0, 0, 0, 0, 0)));
  };
  const port = await listening(createServer((client) => void talk(client).catch(() => {})));
  return { host: `127.0.0.1:${port}`, names };
}

export interface Certificate {
  cert: string;
  key: string;
  paths: { cert: string; key: string };
}

interface Wanted {
  issuer?: Certificate;
  isCa?: boolean;
  /** Where the certificate says that its issuer's is. */
  issuerUrl?: string;
  isExpired?: boolean;
}

/** Gives a function that makes certificates with openssl. Their files last until the test file ends. */
export function certifier(): (name: string, wanted?: Wanted) => Certificate {
  const folder = mkdtempSync(join(tmpdir(), 'poet-certificates-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  return (name, { issuer, isCa, issuerUrl, isExpired } = {}) => {
    const paths = { cert: join(folder, `${++count}.pem`), key: join(folder, `${count}.key`) };
    const extensions = [isCa ? 'basicConstraints=critical,CA:TRUE' : `subjectAltName=DNS:${name}`];
    if (issuerUrl) extensions.push(`authorityInfoAccess=caIssuers;URI:${issuerUrl}`);
    const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', paths.key];
    const subject = ['-subj', `/CN=${name}`, ...extensions.flatMap((one) => ['-addext', one])];
    const input = execFileSync('openssl', ['req', '-new', ...newKey, ...subject], { stdio: 'pipe' });
    const signer = issuer ? ['-CA', issuer.paths.cert, '-CAkey', issuer.paths.key] : ['-key', paths.key];
    const terms = ['-days', isExpired ? '-1' : '2', '-copy_extensions', 'copy', '-set_serial', `${count}`];
    execFileSync('openssl', ['x509', '-req', ...signer, ...terms, '-out', paths.cert], { input, stdio: 'pipe' });
    return { cert: readFileSync(paths.cert, 'utf8'), key: readFileSync(paths.key, 'utf8'), paths };
  };
}
