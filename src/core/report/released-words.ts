import type { Language } from '../base/text';

/** Today's words, each with the one that the tables of the first release had. */
const released: Record<Language, Record<string, string>> = {
  en: {
    'Knot area ratio (KAR) at most': 'KAR at most',
    'Largest knot area ratio (KAR)': 'Largest KAR',
    'Knot area ratio (KAR)': 'KAR',
    'Layup, from the bottom up': 'Layup, from the tension face',
  },
  de: {
    'Astflächenanteil (KAR) höchstens': 'KAR höchstens',
    'Größter Astflächenanteil (KAR)': 'Größter KAR-Wert',
    'Astflächenanteil (KAR)': 'KAR',
    'Aufbau, von unten nach oben': 'Aufbau, vom Zugrand aus',
    'Lagerung und Belastung': 'Versuch',
    'Anpassung an die vorgegebene Festigkeit': 'Anpassung an die Sollfestigkeit',
    'Keilzinkenverbindung der Randlamelle zwischen den Lasten': 'Randstöße zwischen den Lasten',
    'Randlamellen, für die das gilt': 'Randlamellen mit gesetzten Stößen',
    'Mindestversatz der Keilzinkenverbindungen': 'Mindestversatz der Stöße',
    'Zahl der Stämme, die sich abwechseln': 'Stämme im Wechsel',
    'vor dem Verbinden': 'vor dem Keilzinken',
    Keilzinkenzugfestigkeit: 'Keilzinken-Zugfestigkeit',
    Keilzinkenverbindung: 'Keilzinkung',
    Sortierklassen: 'Sortierungen',
    Sortierklasse: 'Sortierung',
  },
};

/** Users' spreadsheets look up columns and count types of failure by these words, so a run's tables keep them. */
export const asReleased = (words: string, language: Language): string =>
  Object.entries(released[language]).reduce((kept, [now, then]) => kept.replaceAll(now, then), words);
