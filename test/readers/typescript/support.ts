import { signatureText, withMembers } from '../../../integration/model/symbol.ts';
import { markdown } from '../../../integration/readers/markdown/index.ts';
import { typescript } from '../../../integration/readers/typescript/index.ts';
import { readFiles } from '../../support/read.ts';
import { htmlOf } from '../markdown/support.ts';

/** Without the browser's types, a conversion takes a fraction of the time. */
export const tsconfig = { 'tsconfig.json': '{ "compilerOptions": { "lib": ["ES2022"] } }' };

export function readProject(files, options = {}) {
  return readFiles({ ...tsconfig, ...files }, { languages: [typescript], markups: [markdown], ...options });
}

export async function readModule(source) {
  const { pages, findings } = await readProject({ 'mod.ts': source });
  const [page] = pages;
  const symbols = withMembers(page.symbols);
  const symbol = (anchor) => symbols.find((each) => each.anchor === anchor);
  return {
    page,
    findings,
    symbol,
    /** By anchor. */
    signatures: Object.fromEntries(symbols.map((each) => [each.anchor, signatureText(each)])),
    docs: (anchor) => htmlOf(symbol(anchor).docs),
  };
}
