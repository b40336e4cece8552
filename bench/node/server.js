import { createServer } from 'node:http';
import { extname } from 'node:path';
import { UsageError } from '../core/results.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

/** Cross-origin isolation makes the page's clock tick in microseconds, not in tenths of a millisecond. */
const HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cache-Control': 'no-store',
};

/** Serves the files of a map, and nothing from the disk. */
export async function serve(files, { host = '127.0.0.1', port = 0 } = {}) {
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    if (!files.has(path)) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    const type = `${TYPES[extname(path)] ?? 'text/html'}; charset=utf-8`;
    return response.writeHead(200, { ...HEADERS, 'Content-Type': type }).end(files.get(path));
  });
  await new Promise((resolve, reject) => {
    server.once('error', (error) => reject(new UsageError(`Cannot serve on ${host}, port ${port}: ${error.message}`)));
    server.listen(port, host, resolve);
  });
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
