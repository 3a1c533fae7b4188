import { dataFolder } from '../../links/addresses.ts';
import { element } from '../../model/tree.ts';
import type { Settings } from '../../options/settings.ts';
import { drawnIconPath, iconPathOf, logoOf } from '../branding.ts';
import type { Publisher, SiteFiles } from '../publisher.ts';
import { htmlOf } from '../render/html.ts';

/** The logo and the favicon. */
export const images: Publisher = {
  serves: (path) => path === drawnIconPath || path.startsWith(`${dataFolder}/logo.`),
  publish(site) {
    const files: SiteFiles = new Map();
    const logo = logoOf(site);
    if (logo) files.set(logo.path, site.files.tree.bytes(logo.file));
    if (iconPathOf(site) === drawnIconPath) files.set(drawnIconPath, drawIcon(site.settings));
    return files;
  },
};

/** The title's first letter on a tile. */
function drawIcon({ title, accent = '#0b6283' }: Settings): string {
  const [initial = ''] = /[\p{L}\p{N}]/u.exec(title.toUpperCase()) ?? [];
  const lettering = {
    x: '16',
    y: '23',
    fill: '#fff',
    textAnchor: 'middle',
    style: 'font:700 20px sans-serif',
  };
  return htmlOf([
    element('svg', { xmlns: 'http://www.w3.org/2000/svg', viewBox: '0 0 32 32' }, [
      element('rect', { width: 32, height: 32, rx: '7', fill: accent }),
      element('text', lettering, [initial]),
    ]),
  ]);
}
