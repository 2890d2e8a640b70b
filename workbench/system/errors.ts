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

/** Refuses a flag or an option. The lines are the reason and, if there is one, the remedy. */
export function usageError(...lines: string[]): SchemesmithError {
  return new SchemesmithError('usage', lines.join('\n'));
}

/** What V8 and Node say when they are refused memory. */
export const NO_MEMORY =
  /allocation failed|(could not|cannot|failed to) allocate|out of memory|Invalid typed array length/i;

export function isLackOfMemory(error: unknown): boolean {
  const { code, message = '' } = (error ?? {}) as NodeJS.ErrnoException;
  return code === 'ENOMEM' || (error instanceof RangeError && NO_MEMORY.test(message));
}

/** The input may be right, and run on a larger machine. */
export function lackOfMemory(): SchemesmithError {
  const remedy = 'Allow the process more (with ulimit -v, or --mem on Slurm), or use a coarser mesh.';
  return new SchemesmithError('memory', `There is not enough memory for this work.\n${remedy}`, 3);
}

const PATH_PROBLEMS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EEXIST: 'it already exists',
  ENOTDIR: 'a part of its path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  EROFS: 'the file system is read-only',
};

/** These are faults of the machine, and not of the input. */
const DISK_PROBLEMS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows a file to be',
  EIO: 'the disk reports an error',
  ESTALE: 'the network file system has lost it',
};

/** Node 20 has no names for these error numbers of Linux (122, 116) and macOS (69, 70). */
const UNNAMED: Record<number, string> = { 122: 'EDQUOT', 69: 'EDQUOT', 116: 'ESTALE', 70: 'ESTALE' };

function codeOf(error: unknown): string {
  const { code = '', errno = 0 } = error as NodeJS.ErrnoException;
  return /^unknown/i.test(code) ? (UNNAMED[-errno] ?? code) : code;
}

/** What a failed file operation says, in words. */
export function fileProblem(error: unknown): string {
  return DISK_PROBLEMS[codeOf(error)] ?? PATH_PROBLEMS[codeOf(error)] ?? (error as Error).message;
}

export function fileFailure(action: 'read' | 'write', file: string, error: unknown): SchemesmithError {
  if (isLackOfMemory(error)) return lackOfMemory();
  const status = codeOf(error) in DISK_PROBLEMS ? 3 : 2;
  return new SchemesmithError('file', `Cannot ${action} ${file}: ${fileProblem(error)}.`, status);
}

/** Turns a failure of the system into an error that names the file. */
export function onFile<Value>(action: 'read' | 'write', file: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const isOfSystem = (error as NodeJS.ErrnoException).syscall !== undefined || isLackOfMemory(error);
    throw isOfSystem ? fileFailure(action, file, error) : error;
  }
}

/** Any error that is no `SchemesmithError` is a lack of memory, or a fault of our own. */
export function asFailure(error: unknown): SchemesmithError {
  if (error instanceof SchemesmithError) return error;
  if (isLackOfMemory(error)) return lackOfMemory();
  const reason = error instanceof Error ? error.message : error;
  const message = `Schemesmith itself failed: ${reason}. Please report this, with the declaration.`;
  return new SchemesmithError('internal', message, 3);
}

/** Nothing if the work fails because its file does not exist. */
export function ifPresent<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Nothing if the work fails in any way. */
export function attempted<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
