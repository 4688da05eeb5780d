import type { Text } from '@core/text';
import { t } from '../locales/calculators';
import { say } from '../locales/language.svelte';

interface Nameable {
  label: Text | string;
  symbol?: string;
  unit?: string;
}

export const inWords = (words: Text | string): string => (typeof words === 'string' ? words : say(words));

export const withSymbol = ({ label, symbol }: Nameable): string =>
  [inWords(label), symbol].filter(Boolean).join(' ');

export const withUnit = (named: Nameable): string =>
  named.unit ? t('withUnit', { name: withSymbol(named), unit: named.unit }) : withSymbol(named);
