/** The fixed text of a language: its routines, of which a program gets those that it calls. */
import { packageFile } from '../../../templates/index.js';

/** A routine starts at a line such as `{{! band: needs matrix add_row }}`. */
const HEADING = /^\{\{! (\w+)(?:: needs ([\w ]+))? \}\}\n/m;

export class Routines {
  private readonly all = new Map<string, { readonly needs: string[]; readonly text: string }>();
  private readonly used = new Set<string>();

  constructor(language: string) {
    const [, ...parts] = packageFile('templates', 'plain', `${language}.hbs`).replaceAll('\r\n', '\n').split(HEADING);
    for (let k = 0; k < parts.length; k += 3)
      this.all.set(parts[k], { needs: parts[k + 1]?.split(' ') ?? [], text: parts[k + 2].trim() });
  }

  has(name: string): boolean {
    return this.all.has(name);
  }

  /** Returns the name. */
  use(name: string): string {
    const routine = this.all.get(name);
    if (!routine) throw new Error(`This language has no routine ${name}.`);
    if (this.used.has(name)) return name;
    this.used.add(name);
    for (const needed of routine.needs) this.use(needed);
    return name;
  }

  /** Those that were used, in the order of their file. */
  get texts(): string[] {
    return [...this.all].filter(([name]) => this.used.has(name)).map(([, { text }]) => text);
  }
}
