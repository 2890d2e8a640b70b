/** Stands in for Node's global of this name. */
export const process = { env: {}, cwd: (): string => '/' };
