import { promisify } from 'node:util';
import zlib, { type ZlibOptions } from 'node:zlib';

const [FHCRC, FEXTRA, FNAME, FCOMMENT] = [2, 4, 8, 16];
/** A checksum and the length. */
const TRAILER_BYTES = 8;

const strictGunzip = promisify(zlib.gunzip);
const inflateRaw = promisify(zlib.inflateRaw);

/** A body that was cut after its first byte counts too. */
export function isGzip(body: Buffer): boolean {
  return body[0] === 0x1f && (body.length === 1 || body[1] === 0x8b);
}

/**
 * Servers append line breaks and cache comments to a whole stream, or leave out its checksum. Browsers read both, and
 * zlib does not. A wrong checksum stays an error, since the text may then be wrong too.
 */
export async function gunzip(body: Buffer, options: ZlibOptions): Promise<Buffer> {
  try {
    return await strictGunzip(body, options);
  } catch (error) {
    const { end, content } = await firstMember(body, options).catch(() => Promise.reject(error));
    if (end > body.length) return content;
    if (end === body.length || isGzip(body.subarray(end))) throw error;
    return strictGunzip(body.subarray(0, end), options);
  }
}

/** The first member's content and where it should end, by the layout in RFC 1952. */
async function firstMember(body: Buffer, options: ZlibOptions): Promise<{ end: number; content: Buffer }> {
  const flags = body.readUInt8(3);
  let start = 10;
  if (flags & FEXTRA) start += 2 + body.readUInt16LE(start);
  for (const text of [FNAME, FCOMMENT]) if (flags & text) start = body.indexOf(0, start) + 1;
  if (flags & FHCRC) start += 2;
  const inflated: unknown = await inflateRaw(body.subarray(start), { ...options, info: true });
  const { buffer, engine } = inflated as { buffer: Buffer; engine: zlib.Zlib };
  return { end: start + engine.bytesWritten + TRAILER_BYTES, content: buffer };
}
