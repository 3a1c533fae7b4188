import { type Attributes, isAddress } from '../resources.ts';

/** `https://example.org/api/org.tea.Pot$Lid#lift(int)`, of which only the class must be given. */
const parts = /^(?:(?<location>[^#]*)\/)?(?<type>[^#]*)(?:#(?<member>.*))?$/s;
const packagePrefix = /\b(?:[a-z]\w*\.)+(?=[A-Z])/g;

/** What `javadoc:` calls its target, and the address of its page if that is on the web. */
export function javadocLink(
  target: string,
  format: unknown,
  attributes: Attributes,
): { name: string; url?: string } {
  const { type = '', member, location = locationOf(type, attributes) } = parts.exec(target)?.groups ?? {};
  const style = format ?? attributes['javadoc-format'];
  const full = [type.replaceAll('$', '.'), member?.replace(/,(?! )/g, ', ')].filter(Boolean).join('.');
  const name =
    style === 'full' ? full : (style === 'annotation' ? '@' : '') + full.replace(packagePrefix, '');
  const page = `${type.replaceAll('.', '/').replaceAll('$', '.')}.html${member ? `#${member}` : ''}`;
  return { name, url: isAddress(location) ? `${location.replace(/\/$/, '')}/${page}` : undefined };
}

/** For `org.tea.Pot`: `javadoc-location-org-tea`, or else `javadoc-location-org`, or else `javadoc-location`. */
function locationOf(type: string, attributes: Attributes): string {
  const names = ['javadoc-location', ...type.split('.').slice(0, -1)];
  return names.map((_, index) => attributes[names.slice(0, index + 1).join('-')]).findLast(Boolean) || '';
}
