/** Stands in for node:module, which the package uses to find its own root. */
export function createRequire(): { resolve(specifier: string): string } {
  return { resolve: (specifier) => specifier.replace(/^schemesmith/, '/package') };
}
