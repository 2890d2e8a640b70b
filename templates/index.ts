/** The Handlebars templates. */
import Handlebars from 'handlebars';
import { packageFile } from './files.js';

export { packageFile, packagePath } from './files.js';

const compiled = new Map<string, Handlebars.TemplateDelegate>();

/** Nothing is escaped here: each caller has already put its values into the template's language. */
export function render(name: string, values: object): string {
  const template =
    compiled.get(name) ?? Handlebars.compile(packageFile('templates', `${name}.hbs`), { noEscape: true });
  compiled.set(name, template);
  return template(values).trimEnd();
}
