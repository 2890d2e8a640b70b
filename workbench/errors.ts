/** The one error that the library throws. `status` is the exit status: 2 for bad input, 3 for a run that failed. */
export class SchemesmithError extends Error {
  readonly code: string;
  readonly status: 2 | 3;

  constructor(code: string, message: string, status: 2 | 3 = 2) {
    super(message);
    this.name = 'SchemesmithError';
    this.code = code;
    this.status = status;
  }
}

/** What a failed file operation says, in words. */
export function fileProblem(error: unknown): string {
  const reasons: Record<string, string> = {
    ENOENT: 'it does not exist',
    EISDIR: 'it is a folder',
    EACCES: 'permission is denied',
    EEXIST: 'it already exists',
    ENOTDIR: 'a part of its path is not a folder',
    ENOSPC: 'the disk is full',
    EROFS: 'the file system is read-only',
  };
  const { code = '', message } = error as NodeJS.ErrnoException;
  return reasons[code] ?? message;
}
