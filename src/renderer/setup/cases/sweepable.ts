import { productOf } from '@core/products';
import type { FieldSpec } from '@core/products/kit/field';
import { childOf } from '@core/products/kit/field-path';
import { jointStrengthField } from '@core/study/cases';
import { fieldOf } from '@core/study/describe/names';
import { scaleOf, tidy, type Scale } from '../../form/scale';
import type { Grade } from '../../products/kit/grades';
import { thicknessOf } from '../../products/kit/study-form';
import type { StudyEditor } from '../editor.svelte';

/** The sweeps that engineers ask for most, each with the field behind it. */
export function usualSweeps(editor: StudyEditor) {
  const all = {
    jointStrength: jointStrengthField,
    ...editor.view.usualSweeps(editor),
    ...(editor.matters('test.span') && { span: 'test.span' }),
  };
  return Object.entries(all) as [keyof typeof all, string][];
}

/** Every field that a sweep can vary, with the name of its part of the study. */
export function sweepableFields(editor: StudyEditor) {
  const within = (path: string, spec: FieldSpec): string[] => {
    const isLayup = path === 'section.zones';
    if ((!isLayup && spec.entry) || path === 'joints.basis') return [];
    if (/^material\.regressions\.\w+$/.test(path) && !editor.get(path)) return [];
    if (!isLayup && !spec.fields) return editor.matters(path) ? [path] : [];
    const keys = Object.keys(spec.fields ?? editor.get(path) ?? []);
    const inner = keys.flatMap((key) => within(`${path}.${key}`, childOf(spec, key) as FieldSpec));
    return isLayup ? [path, ...inner] : inner;
  };
  return Object.entries(productOf(editor.product).fields).flatMap(([key, spec]) => {
    const paths = within(key, spec);
    return (editor.view.sweepable?.(paths, editor) ?? paths).map((path) => ({ path, part: spec.name }));
  });
}

/** Lamellae as a depth and strips as a width, unless another sweep or a variant changes that size too. */
export function sizeScale(editor: StudyEditor, path: string): Scale | undefined {
  const changed = [editor.sweep, ...(editor.draft.variants ?? []).map(({ set }) => set)].flatMap(Object.keys);
  const size = fieldOf(path)?.counts;
  const resizes = (other: string) =>
    fieldOf(other)?.counts === (size === 'outerShare' ? 'depth' : size) ||
    /^section(\.lamellaThickness|\.zones(\.\d+)?|\.zonePairs\.\d+\.lamellae)?$/.test(other);
  if (!size || changed.some((other) => other !== path && resizes(other))) return undefined;

  const thickness = thicknessOf(editor);
  return thickness > 0 ? editor.view.sizeScale(path, thickness, editor) : undefined;
}

/** A grade with the next weaker and the next stronger one of its collection. */
function gradesAround(name: unknown, grades: Grade[]): unknown[] {
  const strengthOf = (grade: Grade) => grade.reference?.tensileStrength ?? 0;
  const collection = grades.find((grade) => grade.name === name)?.collection;
  const kin = grades
    .filter((grade) => grade.collection === collection)
    .sort((a, b) => strengthOf(a) - strengthOf(b))
    .map((grade) => grade.name);
  const at = kin.indexOf(String(name));
  return at < 0 ? [name] : kin.slice(Math.max(at - 1, 0), at + 2);
}

const usualValues: Record<string, number[]> = {
  [jointStrengthField]: [20, 25, 30, 35, 40],
  'joints.factor': [1, 1.2, 1.4],
  'section.lamellae': [3, 4, 6],
  'section.strips': [3, 5, 8],
};
/** As they are typed: in mm, and in per cent. */
const usualSizes = { depth: [300, 600, 900, 1200], outerShare: [10, 17, 25, 33] };

/** What a new sweep starts with. */
export function firstValues(editor: StudyEditor, path: string): unknown[] {
  const spec = fieldOf(path, editor.root) as FieldSpec;
  if (spec.choices) return Object.keys(spec.choices);
  if (spec.kind === 'flag') return [false, true];
  if (path in usualValues) return usualValues[path];
  if (path === 'test.span' && editor.layout) {
    const { columns, cellLength } = editor.layout.mesh;
    return [2, 3, 4].map((thirds) => Math.round((columns * thirds) / 3) * cellLength);
  }
  const current = editor.get(path) ?? editor.fallback(path);
  const size = sizeScale(editor, path) ?? (current === undefined ? scaleOf(spec) : undefined);
  if (size && spec.counts && spec.counts !== 'width')
    return [...new Set(usualSizes[spec.counts].map(size.store))].filter((value) => value > 0);
  if (spec.kind === 'grade') return gradesAround(current, editor.grades);
  if (typeof current !== 'number') return current === undefined ? [] : [current];
  const { show, store } = scaleOf(spec);
  return [0, 1, 2].map((steps) => store(tidy(show(current) + steps * (spec.step ?? 1))));
}
