import type { Text } from '../../text';
import type { Calculator } from '../calculator/calculator';
import { text } from '../words';
import { bearing } from './bearing';
import { classes } from './classes';
import { combined } from './combined';
import { depth } from './depth';
import { design } from './design';
import { en14080 } from './en14080';
import { en14358 } from './en14358';
import { en384 } from './en384';
import { en408 } from './en408';
import { frequency } from './frequency';
import { knots } from './knots';
import { laminating } from './laminating';
import { proposal } from './proposals';
import { pureTension } from './pure-tension';
import { required } from './required';
import { segmentLaminating } from './segment-laminating';
import { segmentSize } from './segment-size';
import { simplified } from './simplified';
import { sizeByFailure } from './size-by-failure';
import { strength } from './strength';
import { testedBeam } from './tested-beam';
import { volume } from './volume';
import { weakestCell } from './weakest-cell';
import { weibull } from './weibull';

/** The ids, and each calculator's keys of inputs and steps, are part of the command line: keep them. */
export const calculatorGroups: { title: Text; calculators: Record<string, Calculator> }[] = [
  {
    title: text('Glulam', 'Brettschichtholz'),
    calculators: {
      strength,
      required,
      'combined-layup': combined,
      'depth-factor': depth,
      simplified,
      'pren-14080': proposal,
      'laminating-effect': laminating,
      'tested-beam': testedBeam,
      bearing,
    },
  },
  {
    title: text('Size effect', 'Größeneffekt'),
    calculators: { weibull, 'size-by-failure': sizeByFailure, 'volume-effect': volume },
  },
  {
    title: text('Segment timber', 'Segmentschichtholz'),
    calculators: { 'segment-size': segmentSize, 'segment-laminating': segmentLaminating },
  },
  {
    title: text('Boards', 'Bretter'),
    calculators: {
      'dynamic-modulus': frequency,
      'knot-ratio': knots,
      'weakest-cell': weakestCell,
      'pure-tension': pureTension,
    },
  },
  {
    title: text('Standards', 'Normen'),
    calculators: {
      classes,
      'en-14080': en14080,
      'en-1995': design,
      'en-14358': en14358,
      'en-408': en408,
      'en-384': en384,
    },
  },
];

export const calculators = new Map(calculatorGroups.flatMap((group) => Object.entries(group.calculators)));

export const confirmations: Record<NonNullable<Calculator['confirmed']>, Text> = {
  'two-sources': text(
    'Two independent secondary sources agree. The standard itself was not at hand.',
    'Zwei unabhängige Sekundärquellen stimmen überein. Die Norm selbst lag nicht vor.',
  ),
  'one-source': text(
    'From one secondary source. The standard itself was not at hand.',
    'Aus einer Sekundärquelle. Die Norm selbst lag nicht vor.',
  ),
  'from-memory': text(
    'From memory, unconfirmed. Check this formula against the standard before you use it.',
    'Aus dem Gedächtnis, unbestätigt. Diese Formel ist vor Gebrauch an der Norm zu prüfen.',
  ),
};
