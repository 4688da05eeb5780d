import { describe, expect, it } from 'vitest';
import { parse } from '@core/base/parse';
import { letterheadSchema } from '@core/report/letterhead';
import { searchPage } from '@core/report/search-page';
import { resultOf } from '@core/search/result';
import { readLogo } from '@main/report/logo';
import { logo } from '../../support/logo';
import { begun, smallSearch } from '../../support/searches';

const read = (bytes) => readLogo({ name: 'logo.png', bytes });

function withWidth(width) {
  const bytes = Buffer.from(logo.png);
  bytes.writeUInt32BE(width, 16);
  return bytes;
}

describe('a logo', () => {
  it.each(['png', 'jpeg'])('is known as %s by its content', (type) => {
    expect(read(logo[type])).toBe(`data:image/${type};base64,${logo[type].toString('base64')}`);
  });

  it.each([
    ['an SVG', Buffer.from('<svg onload="alert(1)"/>'), /logo\.png.*no PNG or JPEG/],
    ['a GIF', Buffer.from('GIF89a\x01\0\x01\0\0\0\0;'), /no PNG or JPEG/],
    ['no width', withWidth(0), /damaged/],
    ['too many pixels', withWidth(6001), /6,001 × 4 pixels/],
    ['too many bytes', Buffer.concat([logo.png, Buffer.alloc(2e6)]), /limit of 2 MB/],
  ])('is refused for %s', (_, bytes, message) => expect(() => read(bytes)).toThrow(message));

  it.each(['png', 'jpeg'])('is refused wherever a %s is cut short', (type) => {
    // The last four bytes of a PNG are only a checksum.
    for (let length = 0; length < logo[type].length - 4; length++)
      expect(() => read(logo[type].subarray(0, length))).toThrow(/no PNG or JPEG|cut short/);
  });
});

describe('a letterhead', () => {
  it('loses empty lines and stray characters', () => {
    expect(parse(letterheadSchema, { company: ' Müller\tKG \r\n\r\nWeg 1\n', author: 'A\0\nB' })).toEqual({
      company: 'Müller KG\nWeg 1',
      author: 'A B',
    });
  });

  it.each([
    [{ company: 'a\n'.repeat(7) }, /company.*6 lines of 70/],
    [{ company: 'a'.repeat(71) }, /company.*6 lines of 70/],
    [{ project: 'a'.repeat(121) }, /project.*120 characters/],
  ])('refuses what would not fit: %#', (texts, message) => {
    expect(() => parse(letterheadSchema, texts)).toThrow(message);
  });

  it('heads the report of a search, which draws no layup before it has ended', () => {
    const letterhead = { company: '<b>KG', project: 'P 7', author: 'A. Muster', logo: read(logo.png) };
    const page = searchPage(resultOf(begun(smallSearch())), 'de', letterhead);
    expect(page).toMatch(
      /&#60;b&#62;KG.*<img src="data:image\/png.*P 7.*Welcher Aufbau.*nicht beendet.*Unterschrift/s,
    );
    expect(page).not.toContain('class="drawing"');
  });
});
