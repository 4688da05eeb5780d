import { tick } from 'svelte';
import { problemsOf, type Problem } from '@core/base/errors';
import { isWithin, valueAt, withField } from '@core/base/paths';
import { defaultProduct } from '@core/products';
import { trailOf } from '@core/products/kit/field-path';
import { applies } from '@core/products/kit/field-text';
import { sweepOf } from '@core/study/cases';
import { pathsOf } from '@core/study/changes';
import { commonSchema } from '@core/study/common';
import { studyField, withZoneNames, zoneCountOf } from '@core/study/describe/names';
import { planStudy, type Plan } from '@core/study/study';
import type { Edited } from '../form/edited.svelte';
import { focusField, useForm } from '../form/form';
import { t } from '../locales/setup';
import { productViews } from '../products';
import { builtInGrades, gradeOptions, type Grade } from '../products/kit/grades';
import type { Draft, StudyForm } from '../products/kit/study-form';
import { applied, completed, withChange, withOwnGrades } from './draft';

function check(study: Draft): { plan?: Plan; problems: Problem[] } {
  try {
    return { plan: planStudy(study), problems: [] };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}

const isCommon = (path: string) => Object.hasOwn(commonSchema.shape, path.split('.')[0]);

/** The study in the set-up form. While a variant is chosen, the form shows that variant and edits its changes. */
export class StudyEditor implements StudyForm {
  readonly edited: Edited;
  readonly library: Grade[];
  /** What the main process found in a study that passed here: only it draws timber. */
  refused = $state.raw<{ study: Draft; problems: Problem[] }>();
  chosenVariant = $state<number>();
  chosenCase = $state(0);
  mirrors = $state(true);
  #own: Grade[];
  #lastPlan?: Plan;

  constructor(edited: Edited, own: Grade[]) {
    this.edited = edited;
    this.#own = own;
    this.library = [...own, ...builtInGrades];
  }

  get draft(): Draft {
    return this.edited.value;
  }
  readonly product = $derived(this.draft.product ?? defaultProduct);
  readonly view = $derived(productViews[this.product]);
  readonly sweep = $derived(sweepOf(this.draft));
  readonly variant = $derived(this.draft.variants?.[this.chosenVariant ?? -1]);
  readonly #shown = $derived(this.variant ? applied(this.draft, this.variant.set) : this.draft);
  readonly #defaults = $derived(completed({ format: 1, product: this.product }, this.product));
  readonly #zones = $derived(zoneCountOf(this.variant ? { ...this.#shown, variants: [] } : this.draft));
  readonly root = $derived(withZoneNames(studyField(this.product), this.#zones));

  /** What is saved and run. */
  readonly study = $derived.by(() => withOwnGrades(this.draft, this.#own));
  readonly #checked = $derived(check(this.study));
  readonly plan = $derived(this.#checked.plan);
  /** While the study has errors, the drawings keep its last good state. */
  readonly drawnPlan = $derived.by(() => (this.#lastPlan = this.plan ?? this.#lastPlan));
  readonly caseIndex = $derived(Math.min(this.chosenCase, (this.drawnPlan?.cases.length ?? 1) - 1));
  readonly layout = $derived(this.drawnPlan?.cases[this.caseIndex].layout);

  readonly problems = $derived(
    this.refused?.study === this.study ? this.refused.problems : this.#checked.problems,
  );
  readonly errors = $derived.by(() => {
    const own = `variants.${this.chosenVariant}.set.`;
    return this.problems.map((each) =>
      each.place.startsWith(own) ? { ...each, place: each.place.slice(own.length) } : each,
    );
  });
  readonly warnings = $derived(this.plan?.cases[this.caseIndex].layout.warnings ?? []);

  readonly grades = $derived.by(() => {
    const held = Object.entries((this.#shown.grades ?? {}) as Record<string, Grade>);
    const all = [...this.library, ...held.map(([name, grade]) => ({ ...grade, name }))];
    return Object.values(Object.fromEntries(all.map((grade) => [grade.name, grade]))) as Grade[];
  });

  gradeOptions(chosen: unknown) {
    return gradeOptions(this.grades, chosen);
  }

  get(path: string): unknown {
    return valueAt(this.#shown, pathsOf(this.product, this.#shown, path).at(0) ?? path);
  }

  fallback(path: string): unknown {
    return path === 'name' ? undefined : valueAt(this.#defaults, path);
  }

  isSwept(path: string): boolean {
    // The sweep that a target class implies leaves the study's own joints in use, for the verdict.
    return Object.keys(this.draft.sweep ?? {})
      .flatMap((swept) => pathsOf(this.product, this.#shown, swept))
      .some((swept) => isWithin(path, swept));
  }

  note(path: string): string | undefined {
    if (this.isSwept(path)) return t('swept');
    const sets = (this.variant ? [this.variant] : (this.draft.variants ?? [])).map(({ set }) =>
      Object.keys(set),
    );
    if (this.variant) return sets[0].includes(path) ? t('changedHere') : undefined;
    const count = sets.filter((keys) => keys.some((key) => isWithin(path, key))).length;
    return count > 0 ? t('changedInVariants', { count }) : undefined;
  }

  matters(path: string): boolean {
    const chosen = (needed: string) => this.get(needed) ?? this.fallback(needed);
    const others = [this.sweep, !this.variant && this.draft.variants];
    const hasEffect = trailOf(path, this.root).every((spec) => applies(spec, chosen, others));
    return hasEffect || [...this.errors, ...this.warnings].some(({ place }) => isWithin(place, path));
  }

  set(path: string, value: unknown): void {
    this.edited.change(this.with({ [path]: value }), typeof value === 'object' ? undefined : path);
  }

  setAll(fields: Record<string, unknown>): void {
    this.edited.change(this.with(fields));
  }

  with(fields: Record<string, unknown>): Draft {
    return Object.entries(this.view.entailed?.(fields, this) ?? fields).reduce(
      (draft, [path, value = null]) => {
        const at = this.chosenVariant ?? -1;
        const variant = draft.variants?.[at];
        if (!variant || isCommon(path)) return withField(draft, path, value) as Draft;
        return withField(draft, `variants.${at}.set`, withChange(draft, variant.set, path, value)) as Draft;
      },
      this.draft,
    );
  }

  /** Shows a variant in the form, and its first case in the drawings. */
  async editVariant(index: number, field = `variants.${index}.label`): Promise<void> {
    this.chosenVariant = index;
    this.chosenCase = Object.values(this.sweep).reduce((count, values) => count * values.length, index);
    await tick();
    focusField(field);
  }

  /** Moves the focus to a field, or to the place of a problem in the variant that it belongs to. */
  async reveal(place: string): Promise<void> {
    const [, variant, field] = /^variants\.(\d+)\.set\.(.+)$/.exec(place) ?? [];
    if (field) return this.editVariant(Number(variant), field);
    this.chosenVariant = undefined;
    await tick();
    focusField(place);
  }
}

export const useEditor = () => useForm() as StudyEditor;
