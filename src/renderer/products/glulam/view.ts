import { text } from '@core/base/text';
import { standardStudy } from '@core/products/glulam/presets';
import { jointStrengthField } from '@core/study/cases';
import type { ProductView } from '../kit/view';
import JointsCard from './JointsCard.svelte';
import { mirrored, zonesOf } from './layups';
import ModelCard from './ModelCard.svelte';
import SectionCard from './SectionCard.svelte';
import StandardCard from './StandardCard.svelte';
import { keepsSymmetry, sizeScale, sweepable, usualSweeps } from './sweeps';

const first = standardStudy('GL24h');

export const glulam: ProductView = {
  examples: text(
    'Examples and published studies: glulam',
    'Beispiele und veröffentlichte Studien: Brettschichtholz',
  ),
  blank: { section: { zones: first.section.zones } },
  start: { beams: first.beams, section: first.section, joints: first.joints },
  cards: [StandardCard, SectionCard, JointsCard],
  ModelCard,
  entailed: (fields, form) => (keepsSymmetry(form) ? mirrored(fields, zonesOf(form)) : fields),
  usualSweeps,
  sweepable,
  exclusive: [jointStrengthField, 'joints.factor'],
  sizeScale,
  resultCards: () => import('./ResultCards.svelte'),
  isAsBuilt: (study) => study.product === 'glulam' && study.knownLamellae.length > 0,
};
