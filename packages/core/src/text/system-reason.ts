import { messageOf } from '../errors.ts';

const REASONS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is over the size limit',
  SQLITE_IOERR: 'disk I/O error; the disk may be full, or a file over the size limit',
  EACCES: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the place of the folder',
  SQLITE_NOTADB: 'its file is not a database',
  SQLITE_CORRUPT: 'its file is damaged',
};

/** Why a file could not be used, in words for the middle of a sentence. */
export function systemReason(error: unknown): string {
  const code = String(Object(error).code);
  // SQLite's codes come with a detail after them, as in SQLITE_IOERR_WRITE.
  const reason = REASONS[code.split('_', 2).join('_')];
  return reason ? `${reason} (${code})` : messageOf(error);
}
