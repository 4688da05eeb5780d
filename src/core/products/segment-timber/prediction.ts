import { outside } from '../../base/range';
import type { Text } from '../../base/text';
import { segmentRanges, segmentStrength } from '../../formulas/segment-size-factors';
import { words } from '../../formulas/words';
import { depthOf, widthOf, type Mesh } from '../../mechanics/grid';
import type { Prediction } from '../kit/closed-form';
import { departures } from '../kit/departures';
import { segmentFields } from './fields';
import { segmentDefaults, type SegmentInput } from './schema';

const otherProduction: Text = {
  en: 'The factors hold for the published lamellae, joints, production and failure rule; this case departs from them.',
  de: 'Die Faktoren gelten für die veröffentlichten Lamellen, Keilzinkenverbindungen, Herstellung und Versagenskriterien; dieser Fall weicht davon ab.',
};

/** What the factors take in, or have a warning of their own for. */
const modelled = ['section.lamellae', 'section.strips', 'test'];

export const predict = (input: SegmentInput, mesh: Mesh): Prediction => ({
  model: { en: 'Depth and width factors', de: 'Höhen- und Breitenfaktor' },
  source: { en: 'Windeck 2021, equations 5.1 and 5.2', de: 'Windeck 2021, Gleichungen 5.1 und 5.2' },
  q05: segmentStrength(depthOf(mesh), widthOf(mesh)),
  mean: null,
  jointShare: null,
  warnings: [
    ...outside(words.depth, depthOf(mesh), 'mm', segmentRanges.depth),
    ...outside(words.width, widthOf(mesh), 'mm', segmentRanges.width),
    ...(departures(segmentFields, input, segmentDefaults, modelled).length > 0 ? [otherProduction] : []),
  ],
});
