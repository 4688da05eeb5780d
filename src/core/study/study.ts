import { InputError, refuse, type Problem } from '../base/errors';
import { parse } from '../base/parse';
import { hasClasses, productOf, type ProductInputs } from '../products';
import { casesOf, type Case } from './cases';
import { commonSchema, type Common } from './common';

/** A checked study with every default filled in. It is itself a valid study file. */
export type Study = {
  [Name in keyof ProductInputs]: Omit<Common, 'product'> & { product: Name } & ProductInputs[Name];
}[keyof ProductInputs];

/** A study that stands alone, with its cases. */
export interface Plan {
  study: Study;
  cases: Case[];
}

/**
 * Checks a study and lays out its cases, without drawing any timber: quick enough for each keystroke.
 * Throws an InputError that names the bad fields.
 */
export function planStudy(value: unknown): Plan {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    refuse('', { en: 'A study is a JSON object', de: 'Eine Studie ist ein JSON-Objekt' });
  if ('format' in value && typeof value.format === 'number' && value.format > 1)
    refuse('format', {
      en: 'this study was written by a newer Glulab; update Glulab to open it',
      de: 'diese Studie stammt von einem neueren Glulab; bitte Glulab aktualisieren',
    });
  const part = (common: boolean) =>
    Object.fromEntries(
      Object.entries(value).filter(([key]) => Object.hasOwn(commonSchema.shape, key) === common),
    );

  const problems: Problem[] = [];
  const attempt = <T>(check: () => T): T | undefined => {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  };
  const common = attempt(() => parse(commonSchema, part(true)));
  const name = commonSchema.shape.product.safeParse(part(true).product).data;
  const input = name && attempt(() => parse(productOf(name).schema, part(false)));
  if (!common || !input) throw new InputError(problems);

  if (common.screening && common.precision === undefined)
    refuse('screening', {
      en: 'needs a target width of the interval ("precision")',
      de: 'braucht eine Zielbreite des 95-%-Intervalls („precision“)',
    });

  const cases = casesOf(common, input);
  if (common.targetClass && !cases.every(({ layout }) => hasClasses(common.product, layout)))
    refuse('targetClass', {
      en: 'the classes are for glulam in bending',
      de: 'die Klassen gelten für Brettschichtholz unter Biegung',
    });
  const inputs = cases.map((each) => each.input);
  const standalone = { ...input, ...productOf(common.product).embed(inputs, input) };
  return { study: { ...common, ...standalone } as Study, cases: casesOf(common, standalone) };
}

/** `planStudy`, and also the checks that must draw timber. */
export function checkStudy(value: unknown): Plan {
  const plan = planStudy(value);
  for (const { input } of plan.cases) productOf(plan.study.product).checkTimber(input);
  return plan;
}
