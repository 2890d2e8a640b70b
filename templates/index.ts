/** The files that ship with the package, and the Handlebars templates among them. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import Handlebars from 'handlebars';

const ROOT = dirname(createRequire(import.meta.url).resolve('schemesmith/package.json'));

export function packagePath(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export function packageFile(...parts: string[]): string {
  return readFileSync(packagePath(...parts), 'utf8');
}

const compiled = new Map<string, Handlebars.TemplateDelegate>();

/** Nothing is escaped here: each caller has already put its values into the template's language. */
export function render(name: string, values: object): string {
  const template =
    compiled.get(name) ?? Handlebars.compile(packageFile('templates', `${name}.hbs`), { noEscape: true });
  compiled.set(name, template);
  return template(values).trimEnd();
}
