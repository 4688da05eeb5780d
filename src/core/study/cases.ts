import { InputError, refuse } from '../base/errors';
import { parse } from '../base/parse';
import { text } from '../base/text';
import { productOf, type ProductInput } from '../products';
import { labelOf } from '../products/kit/closed-form';
import type { Layout } from '../products/kit/product';
import { pathsOf, withChanges } from './changes';
import { maxCases, type Common } from './common';

/** One point of a study: a variant, at one value of each swept field. */
export interface Case {
  label: string;
  variant: string | null;
  swept: Record<string, unknown>;
  input: ProductInput;
  layout: Layout;
}

export const jointStrengthField = 'joints.tensileStrength';

/** What a study with a target class tries: from poor joints to better ones than any maker has. */
const jointStrengthsTried = [15, 18, 21, 24, 27, 30, 33, 36, 39, 42, 46, 50];

/** The swept fields of a study and their values, those that a target class implies included. */
export function sweepOf({ sweep = {}, targetClass }: Pick<Common, 'sweep' | 'targetClass'>) {
  return targetClass && !sweep[jointStrengthField]
    ? { ...sweep, [jointStrengthField]: jointStrengthsTried }
    : sweep;
}

/** Moves a problem to the sweep or variant whose field caused it. */
function blame(error: unknown, sources: { path: string; place: string }[]): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => {
      const { place } = problem;
      const source = sources.findLast(
        ({ path }) => `${place}.`.startsWith(`${path}.`) || path.startsWith(`${place}.`),
      );
      return source ? { ...problem, place: source.place + place.slice(source.path.length) } : problem;
    }),
  );
}

/** Every variant at every combination of the swept values; the last swept field changes fastest. */
export function casesOf(common: Common, base: unknown): Case[] {
  const product = productOf(common.product);
  const sweep = Object.entries(sweepOf(common));
  const variants = common.variants ?? [{ label: null, set: {} }];
  const count = sweep.reduce((total, [, values]) => total * values.length, variants.length);
  if (count > maxCases)
    refuse(
      'sweep',
      text(
        'gives {count, number} cases; the limit is {maxCases, number}',
        'ergibt {count, number} Fälle; die Grenze ist {maxCases, number}',
        { count, maxCases },
      ),
    );
  const points = sweep.reduce<Record<string, unknown>[]>(
    (before, [path, values]) =>
      before.flatMap((point) => values.map((value) => ({ ...point, [path]: value }))),
    [{}],
  );

  return variants.flatMap(({ label: variant, set }, number) =>
    points.map((swept) => {
      try {
        const input = parse(product.schema, withChanges(common.product, base, set, swept));
        const label = labelOf(variant, swept) || common.name;
        return { label, variant, swept, input, layout: product.layout(input) };
      } catch (error) {
        const sources = (changes: object, within: string) =>
          Object.keys(changes).flatMap((key) =>
            [key, ...pathsOf(common.product, base, key)].map((path) => ({ path, place: `${within}.${key}` })),
          );
        throw blame(error, [...sources(set, `variants.${number}.set`), ...sources(swept, 'sweep')]);
      }
    }),
  );
}
