/** Stands in for node:module, which the package uses to find its own root and to load mathjs when it is first needed. */
export function createRequire(): { (specifier: string): unknown; resolve(specifier: string): string } {
  const load = (specifier: string): unknown => (specifier.includes('mathjs') ? require('mathjs') : {});
  return Object.assign(load, { resolve: (specifier: string) => specifier.replace(/^schemesmith/, '/package') });
}
