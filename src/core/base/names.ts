import { languages, text, type Language } from './text';

/** Whether a name is in use, and how many characters a name may have. */
interface Names {
  isTaken: (name: string) => boolean;
  longest: number;
}

const marked = (stem: string, mark: string, longest: number) =>
  `${stem.slice(0, longest - mark.length - 3).trimEnd()} (${mark})`;

/** The name itself, then "Name (2)", "Name (3)" and so on without end. A numbered name counts on; a year is no number. */
export function* numberedNames(name: string, longest: number): Generator<string, never> {
  yield name;
  const [, stem = name, last = 1] = /^(.+) \((\d{1,3})\)$/s.exec(name) ?? [];
  for (let number = Number(last) + 1; ; number++) yield marked(stem, String(number), longest);
}

/** The first of `numberedNames` that is free. */
export function freeName(name: string, { isTaken, longest }: Names): string {
  for (const names = numberedNames(name, longest); ;) {
    const { value } = names.next();
    if (!isTaken(value)) return value;
  }
}

const copy = text('copy', 'Kopie');
const copyMarks = new RegExp(`( \\((${Object.values(copy).join('|')})( \\d+)?\\))+$`);

/** "Name (copy)", then "Name (copy 2)". A copy of a copy counts on, whatever language named the earlier ones. */
export function copyName(name: string, language: Language, { isTaken, longest }: Names): string {
  const stem = name.replace(copyMarks, '');
  for (let number = 1; ; number++) {
    const named = (each: Language) =>
      marked(stem, number > 1 ? `${copy[each]} ${number}` : copy[each], longest);
    if (!languages.map(named).some((each) => each === name || isTaken(each))) return named(language);
  }
}
