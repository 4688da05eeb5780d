import { createContext } from 'svelte';
import type { Problem } from '@core/base/errors';
import { isWithin } from '@core/base/paths';
import type { FieldSpec } from '@core/products/kit/field';
import { say } from '../locales/language.svelte';

/** A document whose fields are edited by their dotted paths: a study or a grade. */
export interface Form {
  /** Names the document's fields. */
  root: FieldSpec;
  errors: Problem[];
  warnings: Problem[];
  /** What a field of the kind `grade` offers. */
  gradeOptions?(chosen: unknown): { value: string; label: string; group: string }[];
  get(path: string): unknown;
  /** `undefined` removes the field. */
  set(path: string, value: unknown): void;
  /** What holds while the field is empty. */
  fallback?(path: string): unknown;
  /** Says where a field's value comes from, if not from the field itself. */
  note?(path: string): string | undefined;
}

export const [useForm, provideForm] = createContext<Form>();

export const labelOf = ({ name, symbol }: FieldSpec): string => [say(name), symbol ?? []].flat().join(' ');

/** The first problem at a field or inside it, as a sentence. */
export function messageAt(problems: Problem[], path: string): string | undefined {
  const problem = problems.find(({ place }) => isWithin(place, path));
  return problem && say(problem.message).replace(/^./, (first) => first.toUpperCase());
}

/** Moves the focus to the field of a problem, or to the nearest one around it. Fields carry `data-place`. */
export function focusField(place: string): void {
  const fields = [...document.querySelectorAll<HTMLElement>('[data-place]')];
  const placeOf = (field: HTMLElement) => field.dataset.place ?? '';
  const around = fields.filter((field) => isWithin(place, placeOf(field)));
  const field =
    around.sort((a, b) => placeOf(b).length - placeOf(a).length).at(0) ??
    fields.find((inner) => isWithin(placeOf(inner), place));
  for (let fold = field?.closest('details'); fold; fold = fold.parentElement?.closest('details'))
    fold.open = true;
  field?.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
  field?.scrollIntoView({ block: 'center' });
}
