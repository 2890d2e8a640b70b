/** Serves the built playground on loopback. */
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname } from 'node:path';
import { packagePath } from '../../../templates/files.js';
import { fileProblem, SchemesmithError } from '../../system/errors.js';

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

export function playgroundServer(): Server {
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
