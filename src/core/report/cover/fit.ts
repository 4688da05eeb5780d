// A report runs no script, so how much room its first page needs is estimated from the lengths of its texts.
import type { Language } from '../../base/text';
import { sum } from '../../statistics/moments';
import type { Cover } from './cover';

/** What the first page shows of a long list or name. The section on the inputs has all of it. */
export const mostShown = { zones: 7, jointLines: 6, gradeLetters: 72 };

/** Of the 259 mm within the margins; the rest is for fonts that run wider. */
const room = 248;
const [rowHeight, lineInRow] = [6.1, 4.5];
/** Headings, spaces and the place to sign. */
const fixedHeight = 83;
/** The close setting's height over that of the usual one. */
const closeSetting = 0.8;

const lines = (words: string, perLine: number) => Math.ceil(words.length / perLine);

function beamHeight({ layout, joints }: NonNullable<Cover['beam']>, language: Language): number {
  const row = (count: number) => rowHeight + lineInRow * (Math.min(count, 4) - 1);
  const zones = layout.zones
    .slice(0, mostShown.zones)
    .map(({ grade }) => row(grade.length > 14 ? Math.max(lines(grade, 21), 2) : 1));
  const jointRows = joints
    .slice(0, mostShown.jointLines)
    .map(({ name, value }) => row(Math.max(lines(name[language], 48), lines(value[language], 66))));
  return Math.max(72, 18 + sum(zones) + 5 * rowHeight) + sum(jointRows);
}

/** In mm, in the usual setting. */
function heightOf(cover: Cover, language: Language): number {
  const { letterhead, title, question, answer, remarks, caution, beam } = cover;
  const [name, ...address] = letterhead.company.split('\n');
  return sum([
    fixedHeight,
    5 + Math.max(5 * lines(name, 48) + 4 * address.length, letterhead.logo ? 20 : 0),
    2.5 + (isLongTitle(title) ? 5.5 * lines(title, 66) : 7.6 * lines(title, 46)),
    4.8 * Math.max(lines(letterhead.project + letterhead.author, 70), 1),
    5.5 * (lines(question, 74) + lines(answer, 68)),
    ...remarks.map((words) => 1.4 + lineInRow * lines(words, 92)),
    caution ? 7 + 4.8 * lines(caution, 98) : 0,
    beam ? beamHeight(beam, language) : 0,
  ]);
}

export const isLongTitle = (title: string): boolean => title.length > 55;

/** A page with much text shrinks a little; one with very much is set closer first. */
export function fitOf(cover: Cover, language: Language): { isClose: boolean; zoom: number } {
  const height = heightOf(cover, language);
  const isClose = height > room / 0.88;
  // Shrunk, a line holds more, and so a page of many long texts gains twice.
  const zoom = isClose ? (room / (closeSetting * height)) ** 0.6 : room / height;
  return { isClose, zoom: Math.min(zoom, 1) };
}
