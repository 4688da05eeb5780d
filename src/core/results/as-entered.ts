// What a run's cases were computed from, for the window, the reports and the command line.
import { numberFormats } from '../base/numbers';
import { inEach, joined, text } from '../base/text';
import { modelVersion } from '../mechanics/model-version';
import { productOf } from '../products';
import type { Assumption, Statement } from '../products/kit/product';
import { jointStrengthField } from '../study/cases';
import { storedCases } from '../study/stored-cases';
import type { Run } from './run';

/** For each case, those that act on it. A run of an earlier model keeps the list that was stored with it. */
export function assumptionsOf(run: Run): Assumption[][] {
  const cases = (run.modelVersion === modelVersion && storedCases(run.study)) || run.cases;
  return cases.map(({ layout }) => layout.assumptions);
}

/** For each case. A target class tries other joints besides, which the user did not enter. */
export function jointsAsEntered({ study, cases: results }: Run): Statement[][] {
  const cases = storedCases({
    ...study,
    ...(!study.sweep?.[jointStrengthField] && { targetClass: undefined }),
  });
  const swept = study.sweep?.[jointStrengthField];
  const values = swept?.map((value) =>
    typeof value === 'number'
      ? inEach((language) => numberFormats(language).exact(value))
      : text('not prescribed', 'nicht vorgegeben'),
  );
  const name = text('Swept values of f_{t,j,k}, N/mm²', 'Parameterreihe für f_{t,j,k}, N/mm²');
  return results.map((_, index) => {
    // The sweep that a target class implies changes fastest.
    const input = cases?.[Math.floor((index * cases.length) / results.length)].input;
    const lines = (input && productOf(study.product).jointsInWords?.(input)) ?? [];
    return values ? [...lines, { name, value: joined(values, '; ') }] : lines;
  });
}
