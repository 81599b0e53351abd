import { UsageError } from '@crawlee-poet/core';
import { toUrl } from './address.ts';

const ZIP = Buffer.from('PK\x03\x04', 'latin1');
/** The container of `.xls` files, and of an `.xlsx` file that has a password. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

export interface Worksheet {
  /** Its cells with tabs between them, and a line for each row, so that line numbers are row numbers. */
  text: string;
  warnings: string[];
}

/** The first sheet with addresses in an `.xlsx` file, which is known by its content. Undefined for any other file. */
export async function readWorkbook(bytes: Buffer, name: string): Promise<Worksheet | undefined> {
  const beginsWith = (magic: Buffer) => bytes.subarray(0, magic.length).equals(magic);
  if (beginsWith(COMPOUND_FILE))
    throw new UsageError(
      `${name} is an .xls workbook, or has a password. Save it as .xlsx with none, or as "CSV UTF-8".`,
    );
  if (!beginsWith(ZIP)) return undefined;
  const { default: readSheets } = await import('read-excel-file/node');
  const sheets = await readSheets(bytes).catch((cause: unknown) => {
    const message = `${name} is a damaged workbook, or an archive of another kind. Save it as .xlsx or "CSV UTF-8", or unpack it.`;
    throw new UsageError(message, { cause });
  });
  const hasAddress = (row: unknown[]) => row.some((cell) => typeof cell === 'string' && toUrl(cell.trim()));
  const [first, ...others] = sheets.filter(({ data }) => data.some(hasAddress));
  if (!first)
    throw new UsageError(
      `There is no web address in ${name}. A link's target is not read: put it in the cell as text.`,
    );
  const line = (row: unknown[]) =>
    row
      .map(
        (cell) =>
          `"${String(cell ?? '')
            .replace(/[\r\n\t]+/g, ' ')
            .replaceAll('"', '""')}"`,
      )
      .join('\t');
  const names = others.map(({ sheet }) => `"${sheet}"`).join(', ');
  return {
    text: first.data.map(line).join('\n'),
    warnings: names ? [`${name}: only the sheet "${first.sheet}" is read. There are addresses in ${names} too.`] : [],
  };
}
