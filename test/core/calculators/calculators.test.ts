import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { InputError } from '@core/base/errors';
import { calculate } from '@core/calculators/kit/calculate';
import { isChoice } from '@core/calculators/kit/calculator';
import { inPlainText, inTex } from '@core/calculators/kit/formula';
import { calculators } from '@core/calculators';

const run = (id, inputs) => calculate(calculators.get(id)!, inputs);

/** Reads a printed formula as a person with a pocket calculator would. */
function evaluate(printed: string): number {
  const code = printed
    .replaceAll('·', '*')
    .replaceAll('^', '**')
    .replaceAll(';', ',')
    .replaceAll('√', 'sqrt');
  return new Function('{ min, max, exp, sqrt }', `return ${code}`)(Math);
}

const inputsOf = (calculator, number) =>
  fc.record(
    Object.fromEntries(
      Object.entries<never>(calculator.inputs).map(([key, input]) => [
        key,
        isChoice(input) ? fc.constantFrom(...Object.keys(input['options'])) : number(input),
      ]),
    ),
  );
const nearStart = ({ start, allowed }) =>
  fc.integer({ min: 82, max: 120 }).map((percent) => {
    const value = (start * percent) / 100;
    return allowed?.whole ? Math.round(value) : value;
  });
const wild = ({ start }) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.constant(start) },
    { weight: 1, arbitrary: fc.constantFrom(0, -1, 1e-300, 1e-6, 1e9, 1e300, NaN, Infinity) },
  );

describe.each([...calculators])('%s', (id, calculator) => {
  const runs = { seed: 1, numRuns: id === 'en-14358' ? 6 : 25 };

  it('starts within its range of validity, with an answer and a curve', () => {
    const { warnings, steps, plot } = calculate(calculator, {});
    expect(warnings).toEqual([]);
    expect(Object.values(steps).some((step) => step.answer && step.value > 0)).toBe(true);
    expect(plot.curves[0].points.filter(({ y }) => Number.isFinite(y)).length).toBeGreaterThan(40);
  });

  it('prints formulas that give its answers, in valid TeX', () => {
    fc.assert(
      fc.property(inputsOf(calculator, nearStart), (inputs) => {
        for (const { formula, value } of Object.values(calculate(calculator, inputs).steps)) {
          if (!formula || Number.isNaN(value)) continue;
          expect(Math.abs(evaluate(inPlainText(formula, 'numbers', 'en')) - value)).toBeLessThan(
            5e-4 * Math.abs(value) + 5e-3 * Number(Math.abs(value) > 2) + 1e-4,
          );
          for (const form of ['symbols', 'numbers'] as const)
            katex.renderToString(inTex(formula, form, 'de'), { strict: 'error' });
        }
      }),
      runs,
    );
  });

  it('answers or refuses any number, and never leaves a missing answer unexplained', () => {
    fc.assert(
      fc.property(inputsOf(calculator, wild), (inputs) => {
        try {
          const { steps, warnings } = calculate(calculator, inputs);
          if (Object.values(steps).some(({ value }) => !Number.isFinite(value)))
            expect(warnings).not.toEqual([]);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(Object.keys(calculator.inputs)).toContain(error.problems[0].place);
        }
      }),
      runs,
    );
  });
});

it('names the range that an input has left', () => {
  expect(run('bearing', { deformation: 12.5, depth: 200 }).warnings).toEqual([
    {
      en: 'Allowed deformation: 12.5 mm lies outside the range of validity (1 to 9 mm).',
      de: 'Zulässige Verformung: 12,5 mm liegt außerhalb des Gültigkeitsbereichs (1 bis 9 mm).',
    },
    expect.objectContaining({ en: 'Depth: 200 mm lies outside the range of validity (from 250 mm).' }),
  ]);
});

it('says so when no joint reaches a target', () => {
  const { steps, warnings } = run('required', { find: 'joint', target: 36, board: 14 });
  expect(steps.required.value).toBeNaN();
  expect(warnings[0].en).toContain('no joint strength');
});

it('refuses unknown keys and contradictions by name, and ignores inputs that do not count', () => {
  expect(() => run('bearing', { lenght: 100 })).toThrow('lenght: is not a known key');
  expect(() => run('weibull', { loadSpacing: 20_000 })).toThrow('loadSpacing: must not exceed the span');
  expect(run('strength', { jointTensile: NaN }).values).not.toHaveProperty('jointTensile');
});

it('writes decimal commas in German, but leaves subscripts alone', () => {
  const formula = run('laminating-effect', { board: 14.5 }).steps.expected.formula!;
  expect(inPlainText(formula, 'symbols', 'de')).toBe('1,12 + 7,3 / f_t,0,l,k');
  expect(inTex(formula, 'numbers', 'de')).toBe(String.raw`1{,}12 + \frac{7{,}3}{14{,}5}`);
});
