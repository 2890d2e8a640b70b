import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, extname, join } from 'node:path';
import { folded } from '../../../generator/declare/keys.js';
import { packagePath } from '../../../templates/files.js';
import { readText } from '../../files/read.js';
import { catalogueFile } from '../../load/catalogue.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { loadWith } from '../../load/load.js';
import type { Mapping } from '../../load/merge.js';
import { YamlText } from '../../load/yaml.js';
import { yamlOf } from '../../load/yaml-writer.js';
import { fragmentOf, type Linked, LONGEST_TEXT } from '../../playground/link.js';
import { requireCount } from '../../results/options.js';
import { fileProblem, SchemesmithError, usageError } from '../../system/errors.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain',
};

/** They are read once, so no request ever reaches the disk. */
function builtFiles(): Map<string, Buffer> {
  const folder = packagePath('dist', 'playground');
  try {
    const names = readdirSync(folder).filter((name) => extname(name) in TYPES);
    return new Map(names.map((name) => [`/${name}`, readFileSync(packagePath('dist', 'playground', name))]));
  } catch (error) {
    throw new SchemesmithError('file', `Cannot read ${folder}: ${fileProblem(error)}.\nRun npm run build.`);
  }
}

function playgroundServer(): Server {
  const files = builtFiles();
  return createServer(({ method, url = '' }, response) => {
    const path = url.replace(/\?.*/s, '').replace(/^\/$/, '/index.html');
    const send = (status: number, type: string, body: string | Buffer): void => {
      response.writeHead(status, {
        'Content-Type': `${type}; charset=utf-8`,
        'Content-Length': Buffer.byteLength(body),
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
        ...(status === 405 && { Allow: 'GET, HEAD' }),
      });
      response.end(body);
    };
    const file = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') send(405, 'text/plain', 'Only GET and HEAD are served.\n');
    else if (file) send(200, TYPES[extname(path)], file);
    else send(404, 'text/plain', 'The playground has no such file.\n');
  });
}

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
const hasSettings = ({ set }: SchemeOptions): boolean => Object.keys(set ?? {}).length > 0;

/** A file goes as it was typed, unless it needs settings or other files, which the page cannot read. */
function linkedOf(scheme: SchemeSource, options: SchemeOptions): Linked {
  const { declared, name } = loadWith(scheme, options);
  if (typeof scheme === 'string' && !hasSettings(options)) {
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
  const linked = scheme !== undefined || hasSettings(options) ? linkedOf(scheme ?? 'rlw', options) : undefined;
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
