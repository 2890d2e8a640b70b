import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { folded } from '../../../generator/declare/keys.js';
import { readText } from '../../files/read.js';
import { catalogueFile } from '../../load/catalogue.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { loadWith } from '../../load/load.js';
import type { Mapping } from '../../load/merge.js';
import { YamlText } from '../../load/yaml.js';
import { yamlOf } from '../../load/yaml-writer.js';
import { fragmentOf, type Linked, LONGEST_TEXT } from '../../playground/link.js';
import { requireCount } from '../../results/options.js';
import { SchemesmithError, usageError } from '../../system/errors.js';
import { playgroundServer } from './server.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 8417;

export interface PlaygroundOptions extends SchemeOptions {
  /** 0 takes any free port. By default it is 8417, or any free one if that is taken. */
  readonly port?: number;
}

export interface Playground {
  readonly url: string;
  close(): Promise<void>;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** A file goes as it was typed, unless it needs settings or other files, which the page cannot read. */
function linkedOf(scheme: SchemeSource, options: SchemeOptions): Linked {
  const { declared, name } = loadWith(scheme, options);
  if (typeof scheme === 'string' && Object.keys(options.set ?? {}).length === 0) {
    if (!isFile(scheme)) return { scheme };
    const text = readText(scheme);
    const keys = Object.entries(new YamlText(text, scheme).value as Mapping);
    const [, parent] = keys.find(([key]) => folded(key) === 'extends') ?? [];
    const isOwnParent = typeof parent === 'string' && (isFile(join(dirname(scheme), parent)) || !catalogueFile(parent));
    if (!isOwnParent && !/[".]file":/i.test(JSON.stringify(keys))) return { text };
  }
  return { text: yamlOf({ name, ...declared }) };
}

/** Serves the playground on loopback, until it is closed. The address opens `scheme`, if one is given. */
export async function playground(scheme?: SchemeSource, options: PlaygroundOptions = {}): Promise<Playground> {
  const { port } = options;
  requireCount('port', port, 0, 65535);
  const linked =
    scheme === undefined && Object.keys(options.set ?? {}).length === 0
      ? undefined
      : linkedOf(scheme ?? 'rlw', options);
  if (linked && 'text' in linked && linked.text.length > LONGEST_TEXT)
    throw new SchemesmithError(
      'limit',
      'The declaration, with its data, is too long for a link.\nUse schemesmith run.',
    );
  const server = playgroundServer();
  const listen = (wanted: number): Promise<unknown> => once(server.listen(wanted, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    const reason = code === 'EADDRINUSE' ? 'is in use' : 'is not allowed';
    throw usageError(`Port ${port} ${reason}.\nChoose another, or 0 for any free one.`);
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/${linked ? fragmentOf(linked) : ''}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
