import { describe, expect, it } from 'vitest';
import { inPlainText } from '@core/calculators/kit/formula';
import { fitStrengthModel } from '@core/formulas/fit-strength-model';
import { fitFormula, fitRuns } from '@core/calculators/fit-runs';
import { predict, publishedCurve } from '@core/results/prediction';
import { strengthEquation, strengthEquations } from '@core/formulas/strength-equations';
import { planStudy } from '@core/study/study';

const zones = (...pairs) => ({ zones: pairs.map(([grade, lamellae]) => ({ grade, lamellae })) });
const plan = (more) => planStudy({ format: 1, name: 'Test', section: zones(['EDYN-2', 20]), ...more });
function predicted(more) {
  const { study, cases } = plan(more);
  return predict(study.product, cases[0])!;
}

describe('the prediction of a case', () => {
  const joints = { tensileStrength: 30 };

  it('is equation 36 for the reference beam, and 26 for visually graded boards', () => {
    expect(predicted({ joints })).toMatchObject({
      q05: expect.closeTo(32.26, 2),
      jointShare: expect.closeTo(0.555, 3),
      warnings: [],
    });
    expect(predicted({ joints, section: zones(['VIS-2', 20]) }).source.en).toBe(
      'Blaß et al. 2009, equation 26',
    );
  });

  it('falls with depth and with a softer core', () => {
    expect(predicted({ joints, section: zones(['EDYN-2', 40]) })).toMatchObject({
      q05: expect.closeTo(32.26 * 0.892, 1),
      mean: null,
    });
    const combined = predicted({ joints, section: zones(['EDYN-2', 4], ['VIS-2', 12], ['EDYN-2', 4]) });
    // Moduli of 16,900 and 12,800 give µ = 1.055.
    expect(32.26 / combined.q05).toBeCloseTo(1.055, 2);
  });

  it('warns of what the model was not made for, and has nothing for a tension test', () => {
    const warnings = (more) =>
      predicted({ joints, ...more })
        .warnings.map(({ en }) => en)
        .join();
    expect(warnings({ joints: { tensileStrength: 45 } })).toContain('(20 to 40 N/mm²)');
    expect(warnings({ test: { kind: 'uniform' } })).toContain('EN 408');
    expect(warnings({ failureRule: 'second-crack' })).toContain('departs');
    expect(predicted({ test: { kind: 'tension' } })).toBeNull();
  });

  it.each([
    { material: { modulusScatter: 'additive' } },
    { material: { boardLengths: { mean: 2000 } } },
    { material: { knottyShare: 0.5 } },
    { joints: { ...joints, adjustment: 'scale' } },
    { joints: { ...joints, leastStagger: 300 } },
    { elasticity: { shear: 500 } },
    { knownLamellae: [{ lamella: 1, joints: [] }] },
    { product: 'segment-timber', section: {}, joints: {}, assumptions: { knotSizes: 'of-log' } },
  ])('says that %j departs from the published model', (more) => {
    expect(predicted({ joints, ...more }).warnings.map(({ en }) => en)).toEqual([
      expect.stringContaining('departs'),
    ]);
  });

  it('overlooks an option that has no effect', () => {
    expect(predicted({ joints, material: { additiveScatter: { board: 500 } } }).warnings).toEqual([]);
  });

  it('is equations 5.1 and 5.2 for segment timber', () => {
    const segment = { product: 'segment-timber', section: { lamellae: 10, strips: 10 } };
    expect(predicted(segment)).toMatchObject({ q05: expect.closeTo(21.9, 1), warnings: [] });
    expect(predicted({ ...segment, joints: { factor: 1 } }).warnings).toHaveLength(1);
  });

  it('runs finely along a sweep of the joints, as far as it was fitted', () => {
    const curve = publishedCurve(
      'glulam',
      plan({ sweep: { 'joints.tensileStrength': [50, 15] } }).cases,
      'joints.tensileStrength',
    );
    expect([curve[0].x, curve.at(-1)!.x]).toEqual([20, 40]);
    for (const { x, q05 } of curve) expect(q05).toBeCloseTo(strengthEquation(36, 29, x), 9);
  });
});

describe('the fit of the strength model', () => {
  const grid = (equation, boards, joints = [20, 25, 30, 35, 40]) =>
    boards.flatMap((board) =>
      joints.map((joint) => ({ board, joint, q05: strengthEquation(equation, board, joint) })),
    );

  it.each([
    [36, 13],
    [26, 14],
  ] as const)('recovers equation %d in the form of %d', (equation, form) => {
    const fit = fitStrengthModel(grid(equation, [14, 21, 29]), form)!;
    for (const [term, value] of Object.entries(fit.coefficients))
      expect(value).toBeCloseTo(strengthEquations[equation][term], 8);
    expect(fit.rSquared).toBeCloseTo(1, 9);
  });

  it('reports the scatter that it leaves', () => {
    // The fourth difference is at right angles to every parabola.
    const points = grid(36, [29]).map((point, i) => ({
      ...point,
      q05: point.q05 + 0.1 * [1, -4, 6, -4, 1][i],
    }));
    expect(fitStrengthModel(points, 13)).toMatchObject({
      oneBoardStrength: true,
      residualDeviation: expect.closeTo(Math.sqrt(0.7 / 2), 9),
    });
  });

  it('gives nothing where the points cannot fix it', () => {
    expect(fitStrengthModel(grid(36, [29]), 14)).toBeNull();
    expect(fitStrengthModel(grid(36, [22, 26, 29], [20, 40]), 13)).toBeNull();
    expect(fitStrengthModel(grid(36, [29], [20, 30, 40]), 13)).toBeNull();
    expect(fitStrengthModel([], 13)).toBeNull();
  });

  it('refers the cases of a run to the homogeneous beam of 600 mm', () => {
    const { study, cases } = plan({
      variants: [
        { label: 'deep', set: { 'section.zones.0.lamellae': 40 } },
        { label: 'combined', set: { section: zones(['RHO-4', 4], ['VIS-2', 12], ['RHO-4', 4]) } },
      ],
      sweep: { 'joints.tensileStrength': [20, 30, 40] },
    });
    const { fits } = fitRuns([{ study, cases: cases.map((each) => predict('glulam', each)) as never }]);
    expect(inPlainText(fitFormula(fits[0]), 'symbols', 'en')).toBe(
      '-17.39 + 2.29 · f_t,j,k - 0.03223 · f_t,j,k^2 + 0.01144 · f_t,j,k · f_t,0,l,k',
    );
  });
});
