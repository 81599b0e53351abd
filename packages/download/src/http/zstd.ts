import { fault } from './fault.ts';

const MAGIC = 0xfd2fb528;
/** Chromium's limit, from RFC 9659. The decoder sets aside as much memory as a frame asks for. */
const MAX_WINDOW_BYTES = 8 * 2 ** 20;
const RUN_BLOCK = 1;

/** Node has zstd only from 22.15, so a library decodes it on every version. Errors have the codes of zlib's. */
export async function unzstd(body: Buffer, { maxOutputLength }: { maxOutputLength: number }): Promise<Buffer> {
  const { Decompress } = await import('fzstd');
  const parts: Uint8Array[] = [];
  let size = 0;
  const take = (part: Uint8Array) => {
    size += part.length;
    if (size > maxOutputLength) throw fault('the decoded body is too large', 'ERR_BUFFER_TOO_LARGE');
    parts.push(part);
  };
  try {
    for (const frame of framesIn(body)) new Decompress(take).push(frame, true);
  } catch (error) {
    const { code } = Object(error);
    if (code === 'ERR_OUT_OF_RANGE' || code === 'ERR_BUFFER_OUT_OF_BOUNDS') throw cutShort();
    throw typeof code === 'string' ? error : fault('the zstd stream is damaged', 'Z_DATA_ERROR');
  }
  return Buffer.concat(parts, size);
}

/** Splits a stream by the layout in RFC 8878, to refuse a cut frame or a huge window before decoding it. */
function* framesIn(body: Buffer): Generator<Buffer> {
  for (let start = 0, end = 0; start < body.length; start = end) {
    const magic = body.readUInt32LE(start);
    const isSkippable = magic >>> 4 === 0x184d2a5;
    if (!isSkippable && magic !== MAGIC) throw fault('the body is not zstd', 'Z_DATA_ERROR');
    end = isSkippable ? start + 8 + body.readUInt32LE(start + 4) : endOfFrame(body, start + 4);
    if (end > body.length) throw cutShort();
    if (!isSkippable) yield body.subarray(start, end);
  }
}

function endOfFrame(body: Buffer, start: number): number {
  const flags = body.readUInt8(start);
  const isOneSegment = !!(flags & 0x20);
  const sizeAt = start + (isOneSegment ? 1 : 2) + ([0, 1, 2, 4][flags & 3] as number);
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][flags >> 6] as number;
  const descriptor = body.readUInt8(start + 1);
  const window = isOneSegment
    ? body.readUIntLE(sizeAt, Math.min(sizeBytes, 6))
    : 2 ** (10 + (descriptor >> 3)) * (1 + (descriptor & 7) / 8);
  if (window > MAX_WINDOW_BYTES) throw fault('the zstd stream needs a window of more than 8 MiB', 'Z_DATA_ERROR');
  let at = sizeAt + sizeBytes;
  for (let isLast = false; !isLast; ) {
    const block = body.readUIntLE(at, 3);
    isLast = !!(block & 1);
    at += 3 + (((block >> 1) & 3) === RUN_BLOCK ? 1 : block >> 3);
  }
  const hasChecksum = !!(flags & 4);
  return at + (hasChecksum ? 4 : 0);
}

function cutShort(): Error {
  return fault('the zstd stream ends early', 'Z_BUF_ERROR');
}
