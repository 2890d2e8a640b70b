/** The script files.js defines this, in the page and in each worker. */
declare const schemesmithFiles: Record<string, string>;

/** The texts of the package's templates, catalogue and runtime, by their paths. */
export const packagedFiles = (): Record<string, string> => schemesmithFiles;
