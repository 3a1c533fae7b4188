import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../../base/errors.ts';
import type { Compiled, CompileRequest } from '../../../model/compiler.ts';
import type { Exit } from '../../../model/examples.ts';
import { literalPath } from '../examples/compiler.ts';

/** How a module says that it is for browsers: "only works on the JavaScript platform", or with `importjs`. */
const asksForJavaScript = /javascript|\bjs (?:backend|target|platform)|\bimportjs\b|[/\\]js[/\\]\w+\.nim/i;

/** Runs `nim jsondoc` on one module. Examples are not run. */
export async function compile(request: CompileRequest): Promise<Compiled> {
  const result = await jsondoc(request, []);
  return result.error && asksForJavaScript.test(result.error) ? jsondoc(request, ['--backend:js']) : result;
}

async function jsondoc(
  { page, source, folder, execute }: CompileRequest,
  options: string[],
): Promise<Compiled> {
  const output = join(folder, 'module.json');
  const searchPaths = [...source.importPaths, ...(page.package ? [page.package.sourceFolder] : [])];
  const args = [
    ...[
      'jsondoc',
      '--hints:off',
      '--warnings:off',
      '--colors:off',
      '--docCmd:skip',
      '--index:off',
      ...options,
    ],
    ...searchPaths.map((path) => `--path:${literalPath(path)}`),
    `--nimcache:${literalPath(join(folder, 'nimcache'))}`,
    `--out:${literalPath(output)}`,
    page.file.path,
  ];
  const exit = await execute({ program: 'nim', args, cwd: folder }).catch(() => {
    const hint = 'Install Nim and put it on PATH, or leave the option out.';
    throw new UserError('--use-compiler needs the Nim compiler, and nim was not found.', hint);
  });
  // It goes on after an error, and then writes effects that are wrong.
  const hasSucceeded = exit.status === 0 && existsSync(output);
  return hasSucceeded ? { output: readFileSync(output, 'utf8') } : { error: errorOf(exit) };
}

function errorOf({ stopped, stdout, stderr }: Exit): string {
  if (stopped) return stopped === 'time' ? 'It took too long.' : 'It printed too much.';
  const lines = `${stdout}\n${stderr}`.trim().split(/\r?\n/);
  return lines.find((line) => line.includes('Error:')) ?? (lines.at(-1) || 'It wrote nothing.');
}
