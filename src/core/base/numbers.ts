import type { Language, Text } from './text';

type Figure = number | null | undefined;

function formatsIn(language: Language) {
  const fixed: Intl.NumberFormat[] = [];
  const calendar = language === 'en' ? 'en-GB' : 'de';
  let days: Intl.DateTimeFormat | undefined;

  /** With a fixed number of decimals; a dash where there is no number. */
  function number(value: Figure, decimals = 0): string {
    if (value === null || value === undefined || !Number.isFinite(value)) return '–';
    fixed[decimals] ??= new Intl.NumberFormat(language, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
    return fixed[decimals].format(value).replace('-', '−');
  }

  return {
    say: (text: Text): string => text[language],
    number,

    /** A share from 0 to 1, as a percentage. */
    percent: (share: Figure, decimals = 0): string =>
      share === null || share === undefined ? '–' : `${number(100 * share, decimals)}\u00a0%`,

    /** With the decimals it needs, up to six. */
    exact: (value: number): string =>
      value.toLocaleString(language, { maximumFractionDigits: 6 }).replace('-', '−'),

    /** With at most this many digits. */
    significant: (value: number, digits: number, useGrouping = true): string =>
      value.toLocaleString(language, { maximumSignificantDigits: digits, useGrouping }).replace('-', '−'),

    /** Such as "4.2 s", "3 min 20 s" or "2 h 5 min". */
    duration(seconds: number): string {
      const whole = Math.round(seconds);
      if (whole < 60) return `${number(seconds, seconds < 9.95 ? 1 : 0)}\u00a0s`;
      if (whole < 600) return `${Math.floor(whole / 60)}\u00a0min ${whole % 60}\u00a0s`;
      const minutes = Math.round(seconds / 60);
      if (minutes < 60) return `${minutes}\u00a0min`;
      return `${number(Math.floor(minutes / 60))}\u00a0h ${minutes % 60}\u00a0min`;
    },

    /** The local day of an ISO 8601 time. */
    date: (time: string): string =>
      (days ??= new Intl.DateTimeFormat(calendar, { dateStyle: 'medium' })).format(new Date(time)),

    /** An ISO 8601 time, in local time. */
    time: (time: string): string =>
      new Date(time).toLocaleString(calendar, {
        dateStyle: 'medium',
        timeStyle: 'short',
      }),
  };
}

export type Formats = ReturnType<typeof formatsIn>;
const formats = { en: formatsIn('en'), de: formatsIn('de') };

/** How a language writes numbers and times. */
export const numberFormats = (language: Language): Formats => formats[language];
