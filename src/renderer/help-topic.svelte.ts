import { valueAt } from '@core/base/paths';
import { navigation, type Route } from './navigation.svelte';

/** The pages of the user's guide in docs/guide, in reading order. */
export const guide = [
  'start',
  'strength',
  'improve',
  'inspector',
  'archive',
  'own-data',
  'member',
  'cheapest',
  'formulas',
  'glossary',
] as const;
type Topic = (typeof guide)[number];

const topics: Record<Route['screen'], Topic> = {
  start: 'start',
  setup: 'strength',
  results: 'strength',
  compare: 'improve',
  inspector: 'inspector',
  report: 'archive',
  grades: 'own-data',
  'test-data': 'own-data',
  search: 'cheapest',
  calculators: 'formulas',
  validation: 'formulas',
  help: 'start',
  about: 'start',
};

let shownStudy: (() => unknown) | undefined;

/** For a screen that shows a study, while it starts: the help then follows the study's question. */
export function helpFollows(study: () => unknown): void {
  $effect(() => {
    shownStudy = study;
    return () => {
      if (shownStudy === study) shownStudy = undefined;
    };
  });
}

function topicOf(study: unknown): Topic | undefined {
  if (valueAt(study, 'test.kind') === 'member') return 'member';
  return ['targetClass', 'sweep', 'variants'].some((key) => valueAt(study, key)) ? 'improve' : undefined;
}

/** Opens the guide at the page for what the window shows. */
export function openHelp(): void {
  const { screen } = navigation.route;
  if (screen !== 'help')
    navigation.go({ screen: 'help', page: `guide/${topicOf(shownStudy?.()) ?? topics[screen]}` });
}
