import type { Reference } from '../model/reference.ts';
import type { LinkContext } from './context.ts';
import { anchorInGap, generatedTarget } from './generated-target.ts';
import { linkTo } from './link-to.ts';
import type { Resolution } from './linked.ts';
import { resolveFile } from './resolve-file.ts';
import { resolveName, type Standpoint } from './resolve-name.ts';
import { resolveSignatureName } from './resolve-signature.ts';
import { resolveUrl } from './resolve-url.ts';

export function resolveReference(reference: Reference, from: Standpoint, context: LinkContext): Resolution {
  const resolution = resolveTarget(reference, from, context);
  const { finding, near } = resolution;
  const mayBeInGap = finding?.code === 'missing-anchor' && near?.hasGaps;
  return mayBeInGap ? { link: linkTo(near), finding: anchorInGap(finding) } : resolution;
}

function resolveTarget(reference: Reference, from: Standpoint, context: LinkContext): Resolution {
  const { target } = reference;
  switch (target.kind) {
    case 'url':
      return resolveUrl(target.url, reference, from.page, context);
    case 'file': {
      const resolution = resolveFile(target.path, target.fragment ?? '', reference, context);
      if (resolution.finding?.code !== 'missing-page') return resolution;
      const absent = { path: context.files.nameOf(target.path), places: [target.path], isAddress: false };
      return { finding: generatedTarget(absent, from.page, context) ?? resolution.finding };
    }
    case 'name':
      return resolveName(target.name, from, context);
    case 'type':
      return resolveSignatureName(target, from.page, context);
  }
}
