import { InputError } from '../base/errors';
import { valueAt } from '../base/paths';
import type { Layout } from '../products/kit/product';
import { strengthClasses, type StrengthClass } from '../standards/en14080-classes';
import { planStudy } from '../study/study';
import type { Run } from './run';
import { verdictsOf } from './verdicts';

/** A run's answer in brief. */
export interface BriefResult {
  /** The 5 % quantile of what. `reference`: the strength of the reference beam, where the study asks for a class. */
  of: 'bending' | 'tension' | 'reference' | 'loadFactor';
  /** Over the cases. */
  range: [lowest: number, highest: number];
  /** The classes reached, the weakest first. */
  classes: StrengthClass[];
}

/** What the archive's list shows of a study or a run, and finds it by. */
export interface Digest {
  /** Its grades and its target class. */
  terms: string[];
  result?: BriefResult;
}

/** By `studyId` and by `runId`. */
export interface Digests {
  studies: Record<number, Digest | undefined>;
  runs: Record<number, Digest | undefined>;
}

function termsOf(study: unknown, zones: unknown[]): string[] {
  const terms = [...zones.map((zone) => valueAt(zone, 'grade')), valueAt(study, 'targetClass')];
  return [...new Set(terms.filter((term) => typeof term === 'string'))];
}

const zonesOf = (cases: { layout: Layout }[]) => cases.flatMap(({ layout }) => layout.zones);

/** Of a study's input, which may be unfinished. */
export function inputDigest(study: unknown): Digest {
  try {
    return { terms: termsOf(study, zonesOf(planStudy(study).cases)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { terms: termsOf(study, [valueAt(study, 'section.zones')].flat()) };
  }
}

function briefResult(run: Run): BriefResult | undefined {
  const { cases, classAnswers } = run;
  const checks = verdictsOf(run).map(({ check }) => check);
  const classes = [...new Set(checks.flatMap(({ reached }) => reached ?? []))].sort(
    (a, b) => strengthClasses[a].strength - strengthClasses[b].strength,
  );
  const brief = (of: BriefResult['of'], values: number[]): BriefResult | undefined =>
    values.length > 0 ? { of, range: [Math.min(...values), Math.max(...values)], classes } : undefined;
  const inTension = cases.every(({ layout }) => layout.loading.kind === 'tension');
  return (
    // A target class sweeps the joints by itself; the answer is that for the study's own.
    brief(
      'reference',
      classAnswers.map(({ classCheck }) => classCheck.strength),
    ) ??
    brief(
      'loadFactor',
      cases.flatMap(({ loadFactor }) => loadFactor?.q05 ?? []),
    ) ??
    brief(
      inTension ? 'tension' : 'bending',
      cases.flatMap(({ q05 }) => q05 ?? []),
    )
  );
}

export const runDigest = (run: Run): Digest => ({
  terms: termsOf(run.study, zonesOf(run.cases)),
  result: briefResult(run),
});
