import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { type Command, InvalidArgumentError } from 'commander';
import { messageOf, UserError } from '../base/errors.ts';

export interface ListenFlags {
  port?: number;
  host: string;
}

const usualPort = 4321;

export function withListenFlags(command: Command): Command {
  return command
    .option('--port <number>', `the port to listen on (default: ${usualPort}, or any free one)`, parsePort)
    .option('--host <address>', 'the address to listen on', '127.0.0.1');
}

/** The port that was asked for, which must be free, or else a free one. */
export async function choosePort({ port, host }: ListenFlags): Promise<number> {
  try {
    return await (port === undefined
      ? probe(usualPort, host).catch(() => probe(0, host))
      : probe(port, host));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
      throw new UserError(
        `Port ${port} is in use.`,
        'Stop the program that has it, or choose another with --port.',
      );
    }
    throw new UserError(`Cannot listen on ${host}: ${messageOf(error)}.`, 'Check --host and --port.');
  }
}

export function announce(host: string, port: number, base: string): void {
  const name = host.includes(':') ? `[${host}]` : host;
  process.stdout.write(`Serving http://${name}:${port}${base} (Ctrl+C stops it)\n`);
}

async function probe(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}

function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('A port is a number up to 65535.');
}
