import type { Group } from '@core/base/paths';
import type { Layout } from '@core/products/kit/product';
import type { Common } from '@core/study/common';
import type { Plan } from '@core/study/study';
import type { Edited } from '../../form/edited.svelte';
import { useForm, type Form } from '../../form/form';
import type { Grade } from './grades';

/** A study as it stands in the form: any of its fields may be missing or wrong. */
export type Draft = Group & Partial<Common>;

/** The set-up form as a product's cards see it. */
export interface StudyForm extends Required<Form> {
  readonly edited: Edited;
  readonly draft: Draft;
  readonly sweep: Record<string, unknown[]>;
  /** The variant whose changes the form edits. */
  readonly variant?: NonNullable<Draft['variants']>[number];
  /** Missing while the study has errors. */
  readonly plan?: Plan;
  readonly caseIndex: number;
  readonly layout?: Layout;
  /** The user's own grades and the built-in ones. `grades` adds those that the study holds. */
  readonly library: Grade[];
  readonly grades: Grade[];
  /** Whether a symmetric layup stays so. */
  mirrors: boolean;
  isSwept(path: string): boolean;
  /** Whether a field has an effect in any case, or an error to mend. */
  matters(path: string): boolean;
  /** Several fields in one step. */
  setAll(fields: Group): void;
  /** The draft as it would be with these fields. */
  with(fields: Group): Draft;
}

export const useStudyForm = () => useForm() as StudyForm;

export const thicknessOf = (form: StudyForm): number =>
  Number(form.get('section.lamellaThickness') ?? form.fallback('section.lamellaThickness'));
