import { dryOverMoist } from '../../formulas/oven-dry-density';
import { roundModulus, transformedSection } from '../../standards/en14080-rules';
import { mean, standardDeviation } from '../../statistics/moments';
import { ascending, normal5Percent, quantile } from '../../statistics/quantile';
import type { LayupValues } from '../kit/classes';
import { boardsKey, referenceSection } from './reference-beam';
import { lamellaeOf } from './scaled-zones';
import type { GlulamInput } from './schema';
import { sampleBoards } from './timber/grades/sample';
import type { Grade, Limits } from './timber/grades/schema';
import type { Material } from './timber/material/schema';
import { referenceOf } from './zone-values';
import { gradesOf } from './zones';

/** Their mean modulus is then known to about 20 N/mm², well within its rounding. */
const count = 10_000;
const gradesKept = 600;

function sampleValues(grade: Grade, material: Material, sorting?: Limits) {
  const sample = sampleBoards(grade, { count, material, sorting, drawn: 0 });
  const density = sample.density.map((ovenDry) => ovenDry / dryOverMoist);
  const reference = referenceOf(grade, material, sample);
  return {
    modulus: sample.meanModulus,
    meanDensity: mean(density),
    densitySd: standardDeviation(density),
    joints: sample.jointQ05,
    declared: {
      strength: reference.tensileStrength ?? sample.tensileStrength,
      modulus: reference.meanModulus ?? sample.meanModulus,
      density: quantile(ascending(density), 0.05),
    },
  };
}

const known = new Map<string, ReturnType<typeof sampleValues>>();

function boardValues(...boards: Parameters<typeof sampleValues>) {
  const key = JSON.stringify(boards);
  const values = known.get(key) ?? sampleValues(...boards);
  if (known.size > gradesKept) known.clear();
  known.set(key, values);
  return values;
}

export function layupValues(input: GlulamInput): LayupValues {
  const { section, joints, material } = input;
  const total = lamellaeOf(section.zones);
  const zones = gradesOf(input).map((grade, index) => {
    const zone = section.zones[index];
    const boards = boardValues(grade, material, zone.sorting);
    return {
      ...boards,
      share: zone.lamellae / total,
      joints: zone.jointStrength ?? joints.tensileStrength ?? boards.joints * (joints.factor ?? 1),
    };
  });
  const weighted = (value: (zone: (typeof zones)[number]) => number) =>
    zones.reduce((sum, zone) => sum + zone.share * value(zone), 0);
  // A section averages its lamellae, whose boards the model samples independently.
  const rows = lamellaeOf(referenceSection(section).zones);
  const densitySd = Math.sqrt(weighted((zone) => zone.densitySd ** 2) / rows);
  return {
    family: new Set(section.zones.map(boardsKey)).size > 1 ? 'c' : 'h',
    modulus: roundModulus(transformedSection(zones).modulus),
    density: Math.round(weighted((zone) => zone.meanDensity) - normal5Percent * densitySd),
    zones: zones.map(({ share, joints, declared }) => ({ share, joints, ...declared })),
  };
}
