// A web server on loopback.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

export type Route = string | Uint8Array | ((request: IncomingMessage, response: ServerResponse) => unknown);

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Paths that have no route are looked for in `folder`. */
export async function serve(
  routes: Record<string, Route>,
  { folder = '', headers = {} as Record<string, string>, host = '127.0.0.1' } = {},
) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    requests.push(pathname);
    const file = join(folder, pathname);
    const route =
      routes[pathname] ??
      (folder && existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (typeof route === 'function') return void route(request, response);
    response
      .writeHead(route === undefined ? 404 : 200, {
        'content-type': TYPES[extname(pathname)] ?? 'application/octet-stream',
      })
      .end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, host, resolve));
  return {
    origin: `http://${host}:${(server.address() as AddressInfo).port}`,
    routes,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
