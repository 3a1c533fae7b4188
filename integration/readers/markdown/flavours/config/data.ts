import { parse as parseToml } from 'smol-toml';
import { isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { asTyped } from '../../../../base/yaml.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Throws if the text is not valid. JSON is read as the YAML that it also is. */
export function parseData(text: string, extension: string): unknown {
  return extension === '.toml' ? parseToml(text) : parseYaml(text);
}

/** Mappings are merged key by key. Anything else that `own` has replaces what is inherited. */
export function merged(inherited: unknown, own: unknown): unknown {
  if (!isRecord(inherited) || !isRecord(own)) return own;
  const entries = Object.entries(own).map(([key, value]) => [key, merged(inherited[key], value)]);
  return { ...inherited, ...Object.fromEntries(entries) };
}

function parseYaml(text: string): unknown {
  const document = parseDocument(text, { merge: true, uniqueKeys: false, logLevel: 'silent' });
  const [error] = document.errors;
  if (error) throw error;
  visit(document, {
    Value(_key, node) {
      // `!ENV [NAME, default]` has its default: the environment of another tool's build is not ours.
      if (node.tag === '!ENV') {
        const fallback = isSeq(node) && node.items.length > 1 ? node.items.at(-1) : undefined;
        return isScalar(fallback) ? fallback : document.createNode(null);
      }
      // A Python object is known by its name: `!!python/name:pymdownx.slugs.uslugify`.
      const python = /python\/[\w/]+:(.+)/.exec(node.tag ?? '')?.[1];
      return python ? document.createNode({ python, ...(isMap(node) ? node.toJSON() : {}) }) : undefined;
    },
  });
  return asTyped(document);
}
