import { imageDimensionsFromData } from 'image-dimensions';
import { refuse } from '@core/base/errors';
import { text } from '@core/base/text';
import { letterheadLimits } from '@core/report/letterhead';
import { checkSize } from '../file-errors';
import type { NamedBytes } from '../files';

const [startOfScan, endOfImage] = [Buffer.from([0xff, 0xda]), Buffer.from([0xff, 0xd9])];

/** Whether a file has its closing mark, which a broken download lacks. Cameras append more data behind it. */
const isWhole = {
  png: (file: Buffer) => file.includes('IEND') && file.includes('IDAT'),
  jpeg: (file: Buffer) =>
    file.includes(startOfScan) && file.lastIndexOf(endOfImage) > file.lastIndexOf(startOfScan),
};

/** A logo as a data URI. Its content tells its kind, whatever the file is called. */
export function readLogo({ name, bytes }: NamedBytes): string {
  const { logoMegabytes, logoPixels } = letterheadLimits;
  checkSize(name, bytes.length, logoMegabytes);
  const image = imageDimensionsFromData(bytes);
  if (image?.type !== 'png' && image?.type !== 'jpeg')
    refuse(
      name,
      text(
        'is no PNG or JPEG picture; save the logo in one of these formats',
        'ist kein PNG- oder JPEG-Bild; bitte das Logo in einem dieser Formate speichern',
      ),
    );
  const { type, width, height } = image;
  const file = Buffer.from(bytes);
  if (!isWhole[type](file) || width * height === 0)
    refuse(
      name,
      text(
        'is damaged or cut short; save the logo again',
        'ist beschädigt oder unvollständig; bitte das Logo neu speichern',
      ),
    );
  if (Math.max(width, height) > logoPixels)
    refuse(
      name,
      text(
        'has {width, number} × {height, number} pixels; the limit is {logoPixels, number} a side',
        'hat {width, number} × {height, number} Pixel; die Grenze ist {logoPixels, number} je Seite',
        { width, height, logoPixels },
      ),
    );
  return `data:image/${type};base64,${file.toString('base64')}`;
}
