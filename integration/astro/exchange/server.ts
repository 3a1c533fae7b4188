import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import * as files from './files.ts';

const functions = { ...files };
type Call = [name: keyof typeof files, path: string, text: string];

/** Answers calls of the functions in `files.ts`, for the files of one folder. Returns its address, which is a secret. */
export async function serveFiles(folder: string): Promise<string> {
  const secret = `/${randomUUID()}`;
  const answer = async (request: IncomingMessage): Promise<string> => {
    if (request.url !== secret) throw new Error('Not the secret address.');
    const [name, path, text] = (await json(request)) as Call;
    if (dirname(resolve(path)) !== folder) throw new Error('Not a shared file.');
    return JSON.stringify((await functions[name](path, text)) ?? null);
  };
  const server = createServer((request, response) => {
    answer(request).then(
      (result) => response.end(result),
      () => response.writeHead(404).end(),
    );
  });
  // It lasts as long as the process, and must not keep that alive.
  server.unref().on('connection', (socket) => socket.unref());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${secret}`;
}
