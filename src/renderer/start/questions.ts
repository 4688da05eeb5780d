// What users come to ask, and where each answer begins.
import type { LucideIcon } from '@lucide/svelte';
import Archive from '@lucide/svelte/icons/archive';
import Box from '@lucide/svelte/icons/box';
import Coins from '@lucide/svelte/icons/coins';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import Layers from '@lucide/svelte/icons/layers';
import Target from '@lucide/svelte/icons/target';
import Warehouse from '@lucide/svelte/icons/warehouse';
import roofBeam from '@resources/examples/two-span-roof-beam.json';
import { defaultProduct, productNames, productOf } from '@core/products';
import { pairsField } from '@core/products/glulam/layup-sweeps';
import { standardStudy } from '@core/products/glulam/presets';
import { firstReaching } from '@core/results/verdicts';
import { api } from '../api.svelte';
import { say } from '../locales/language.svelte';
import { t } from '../locales/start';
import { navigation, type Route } from '../navigation.svelte';
import { archive, searchArchive } from '../runs/archive.svelte';
import { openBeam } from '../runs/shown-case';

export interface Way {
  label: string;
  go(): unknown;
}

export interface Question extends Way {
  icon: LucideIcon;
  hint: string;
  /** Other ways to ask much the same. */
  others: Way[];
}

const to = (route: Route) => () => navigation.go(route);
const setUp = (draft: object) => to({ screen: 'setup', draft });

async function openWeakest(runId: number): Promise<void> {
  const run = await api.runs.get({ runId });
  const first = firstReaching(run) ?? 0;
  const { landmarks } = run.cases[first];
  if (landmarks) openBeam(run, first, landmarks.weakest);
  else navigation.go({ screen: 'results', runId });
}

/** A few beams are enough to have one to look at. It opens only if the user is still waiting here. */
async function breakExample(): Promise<void> {
  const { visit } = navigation;
  const study = { ...standardStudy('GL30c'), name: t('exampleName'), beams: 200, targetClass: undefined };
  const { runId } = await api.runs.start(await api.studies.save({ study, reuse: true }));
  while ((await api.runs.get({ runId })).status === 'running')
    await new Promise((done) => setTimeout(done, 200));
  if (navigation.visit === visit) await openWeakest(runId);
}

export function questions(): Question[] {
  const combined = standardStudy('GL30c');
  const last = archive.runs.find(({ beamsDone }) => beamsDone > 0);
  const name = last ? (archive.studyOf(last)?.name ?? last.name) : '';
  return [
    {
      icon: Layers,
      label: t('strength'),
      hint: t('strengthHint'),
      go: to({ screen: 'setup' }),
      others: productNames
        .filter((product) => product !== defaultProduct)
        .map((product) => ({ label: say(productOf(product).name), go: setUp({ product }) })),
    },
    {
      icon: Target,
      label: t('improve'),
      hint: t('improveHint'),
      go: setUp({ ...combined, name: t('improveName') }),
      others: [
        {
          label: t('boards'),
          go: setUp({
            ...combined,
            name: t('boardsName'),
            targetClass: undefined,
            sweep: { [`${pairsField}.0.grade`]: ['T18', 'T22', 'T26', 'T30'] },
          }),
        },
      ],
    },
    {
      icon: Box,
      label: t('why'),
      hint: last ? t('whyHint', { name }) : t('whyFirst'),
      go: last ? () => openWeakest(last.runId) : breakExample,
      others: [],
    },
    {
      icon: Archive,
      label: t('earlier'),
      hint: t(archive.studies?.length ? 'earlierHint' : 'earlierNone'),
      go: searchArchive,
      others: last ? [{ label: t('lastReport'), go: to({ screen: 'report', runId: last.runId }) }] : [],
    },
    {
      icon: FlaskConical,
      label: t('own'),
      hint: t('ownHint'),
      go: to({ screen: 'test-data' }),
      others: [{ label: t('validation'), go: to({ screen: 'validation' }) }],
    },
    {
      icon: Warehouse,
      label: t('member'),
      hint: t('memberHint'),
      go: setUp({ ...roofBeam, name: t('memberName') }),
      others: [],
    },
    {
      icon: Coins,
      label: t('cheapest'),
      hint: t('cheapestHint'),
      go: to({ screen: 'search' }),
      others: [{ label: t('limit'), go: to({ screen: 'search', split: true }) }],
    },
  ];
}
