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

/** Servers append line breaks and cache comments to a whole stream. Browsers skip those, and zlib does not. */
export async function gunzip(body: Buffer, options: ZlibOptions): Promise<Buffer> {
  try {
    return await strictGunzip(body, options);
  } catch (error) {
    const end = await endOfMember(body, options).catch(() => body.length);
    if (end >= body.length || isGzip(body.subarray(end))) throw error;
    return strictGunzip(body.subarray(0, end), options);
  }
}

/** Where the first member ends, by the layout in RFC 1952. */
async function endOfMember(body: Buffer, options: ZlibOptions): Promise<number> {
  const flags = body.readUInt8(3);
  let start = 10;
  if (flags & FEXTRA) start += 2 + body.readUInt16LE(start);
  for (const text of [FNAME, FCOMMENT]) if (flags & text) start = body.indexOf(0, start) + 1;
  if (flags & FHCRC) start += 2;
  const inflated: unknown = await inflateRaw(body.subarray(start), { ...options, info: true });
  return start + (inflated as { engine: zlib.Zlib }).engine.bytesWritten + TRAILER_BYTES;
}
