import { fileURLToPath } from 'node:url';

/** The absolute path of one of the routes or components that docmoor ships, with forward slashes as Vite wants. */
export function shipped(path: string): string {
  return fileURLToPath(new URL(`../../src/${path}`, import.meta.url)).replaceAll('\\', '/');
}
