import { text } from '@core/base/text';
import { trapezoidOf } from '@core/products/segment-timber/timber/trapezoid';
import { countScale } from '../../form/scale';
import { t } from '../../locales/setup';
import type { ProductView } from '../kit/view';
import JointsCard from './JointsCard.svelte';
import ModelCard from './ModelCard.svelte';
import ProductionCard from './ProductionCard.svelte';
import SectionCard from './SectionCard.svelte';

export const segmentTimber: ProductView = {
  examples: text(
    'Examples and published studies: laminated segment timber',
    'Beispiele und veröffentlichte Studien: Segmentschichtholz',
  ),
  blank: {},
  cards: [SectionCard, ProductionCard, JointsCard],
  ModelCard,
  freeLengthHint: () => t('freeLengthHint'),
  usualSweeps: () => ({ depth: 'section.lamellae', width: 'section.strips' }),
  sizeScale: (path, thickness) =>
    countScale(path === 'section.strips' ? trapezoidOf(thickness).stripWidth : thickness),
  radii: trapezoidOf,
  resultCards: () => import('./ResultCards.svelte'),
};
