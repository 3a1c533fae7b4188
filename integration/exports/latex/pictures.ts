import { createHash } from 'node:crypto';
import { messageOf } from '../../base/errors.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { linksOf } from '../../links/link-to.ts';

/** An image in a form that XeLaTeX reads. */
export interface Picture {
  /** Its path in the export. It is made from the content, so no name of the user's reaches TeX. */
  name: string;
  bytes: Uint8Array;
  /** In CSS pixels. */
  width: number;
}

/** Enough for print at the width of a page. */
const mostPixels = 2400;
const vectorScale = 3;

/** The site's images by their absolute paths. One that is missing here is shown as its description. */
export async function picturesOf(
  site: LinkedSite,
  warn: (message: string) => void,
): Promise<Map<string, Picture>> {
  const paths = site.pages.flatMap((page) =>
    linksOf(page).flatMap(({ reference, link }) => (reference.usage === 'image' && link.asset) || []),
  );
  const pictures = new Map<string, Picture>();
  for (const path of new Set(paths)) {
    try {
      pictures.set(path, await convert(site.files.tree.bytes(path)));
    } catch (error) {
      const isUninstalled = (error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
      const cause = isUninstalled ? 'Images need `npm install sharp`.' : messageOf(error);
      warn(`${site.files.nameOf(path)} is shown as its description. ${cause}`);
    }
  }
  return pictures;
}

/** Even a PNG is written anew, since one that is damaged or huge would stop XeLaTeX. */
async function convert(original: Buffer): Promise<Picture> {
  const { default: sharp } = await import('sharp');
  const { format, width = mostPixels } = await sharp(original).metadata();
  const image = sharp(original, { density: 72 * (width < mostPixels ? vectorScale : 1) })
    .rotate()
    .resize(mostPixels, mostPixels, { fit: 'inside', withoutEnlargement: true });
  const isPhoto = format === 'jpeg';
  const bytes = await (isPhoto ? image.jpeg({ quality: 92 }) : image.png()).toBuffer();
  const hash = createHash('sha256').update(original).digest('hex').slice(0, 16);
  return { name: `images/${hash}.${isPhoto ? 'jpg' : 'png'}`, bytes, width };
}
