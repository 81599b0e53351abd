import { isUtf8 } from 'node:buffer';
import { UsageError } from '@crawlee-poet/core';
import { getBOMEncoding, legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';

const SAMPLE_BYTES = 1 << 16;

export interface Decoded {
  /** Its lines end in `\n`. */
  text: string;
  /** The code page that was assumed, if the file does not tell its encoding. */
  guessed?: string;
}

/** Reads a text file as editors and spreadsheets save it. */
export async function decodeText(bytes: Buffer, name: string, label: string | undefined): Promise<Decoded> {
  const asked = label === undefined ? undefined : normalizeEncoding(label);
  if (asked === null)
    throw new UsageError(`There is no encoding "${label}". Name one such as windows-1250 or shift_jis.`);
  const known = getBOMEncoding(bytes) ?? asked ?? unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = known ?? (await guessCodePage(bytes));
  const text = legacyHookDecode(bytes, encoding);
  if (isBinary(text)) {
    throw new UsageError(`${name} is not text in UTF-8, UTF-16 or a code page. Save it as "CSV UTF-8", or unpack it.`);
  }
  // DOS programs end a file with Ctrl-Z.
  const lines = (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r+\n?|[\u2028\u0085]/g, (end) =>
    end.endsWith('\n') ? '\n' : '\n'.repeat(end.length),
  );
  return { text: lines, guessed: known ? undefined : encoding };
}

/** A few stray bytes spoil their own lines, not the file. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const wide = bytes.toString().replace(/[^\u0080-\uffff]+/g, '');
  return wide.replaceAll('\uFFFD', '').length * 3 >= wide.length * 2;
}

/** A workbook or an archive has many control characters, where damaged text has a few. */
function isBinary(text: string): boolean {
  return (text.slice(0, 1024).match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 8;
}

/** Addresses are mostly ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 1024);
  const zeros = (side: number) => start.filter((byte, at) => !byte && at % 2 === side).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

/** Accents come one or two at a time, and say too little for statistics. Other scripts come in whole words. */
async function guessCodePage(bytes: Buffer): Promise<string> {
  const words = bytes.toString('latin1').match(/[\x80-\xff][\x40-\x7e\x80-\xff]*/g) ?? [];
  const sample = words.slice(0, SAMPLE_BYTES / 8).join(' ');
  if (!/[\x80-\xff]{4}/.test(sample)) return 'windows-1252';
  const { detect } = await import('chardet');
  return normalizeEncoding(detect(Buffer.from(sample, 'latin1')) ?? '') ?? 'windows-1252';
}
