import type { OutputItem, OutputSource } from '../output.ts';

/** Where a format's bytes go. */
export interface Destination {
  /** As the user wrote it, for messages. */
  name: string;
  /** Of a file that is empty so far. Absent for a pipe or a device. */
  path?: string;
  write(data: string | Uint8Array): Promise<void>;
}

export interface FormatWriter {
  write(items: readonly OutputItem[]): Promise<void> | void;
  /** Writes the end of the file. */
  finish(): Promise<void> | void;
  /** Frees what it holds, also after a failure. */
  close?(): void;
}

export interface FileFormat {
  /** Throws now if the file could not be written later, as when a library is missing. */
  check?(file: string): unknown;
  open(source: OutputSource, destination: Destination): Promise<FormatWriter>;
}
