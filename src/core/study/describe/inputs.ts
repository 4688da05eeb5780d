import { isGroup, isWithin, valueAt } from '../../base/paths';
import { inEach, joined, text, type Text } from '../../base/text';
import { productOf } from '../../products';
import { type FieldSpec } from '../../products/kit/field';
import { childOf } from '../../products/kit/field-path';
import { applies, fullTextOf, varied } from '../../products/kit/field-text';
import { sweepOf } from '../cases';
import { pathsOf } from '../changes';
import { storedCases } from '../stored-cases';
import type { Study } from '../study';
import { commonFields } from './common-fields';
import { fieldName, fieldNameAmong, fieldOf, valueText, zoneCountOf } from './names';

/** One line of a study's inputs. */
export interface Input {
  group: Text;
  path: string;
  name: Text;
  value: Text;
  /** The same with symbols such as `f_{m,j,k}`, where it has any. */
  typeset?: Text;
  /** The publications leave this value out. */
  assumed: boolean;
  /** With every digit, to compare studies by. */
  raw: unknown;
}

const groups = {
  study: text('Study', 'Studie'),
  cases: text('Cases', 'Fälle'),
  model: text('Model', 'Modell'),
};

/** The fields that a variant replaces, in words. */
export function changesText(set: Record<string, unknown>, zones?: number): Text {
  const changes = Object.entries(set).map(([path, value]) =>
    joined(
      [fieldNameAmong(path, zones), fullTextOf(value, fieldOf(path))],
      fieldOf(path)?.inFull ? ': ' : ' = ',
    ),
  );
  return changes.length === 0 ? text('no changes', 'keine Änderungen') : joined(changes, '; ');
}

function caseInputs(study: Study): Input[] {
  const line = (path: string, name: Text, value: Text, raw: unknown): Input => ({
    group: groups.cases,
    path,
    name,
    value,
    assumed: false,
    raw,
  });
  const zones = zoneCountOf(study);
  const sweeps = Object.entries(sweepOf(study)).map(([path, values]) => {
    const texts = values.map((value) => valueText(path, value));
    const separator = values.some(isGroup) ? ' | ' : '; ';
    return line(`sweep.${path}`, fieldNameAmong(`sweep.${path}`, zones), joined(texts, separator), values);
  });
  const variants = (study.variants ?? []).map((variant, at) => {
    const value = inEach((language) => `${variant.label}: ${changesText(variant.set, zones)[language]}`);
    return line(`variants.${at}`, fieldName(`variants.${at}`), value, variant);
  });
  return [...sweeps, ...variants];
}

/** The study with `varied` in place of each value that a sweep or every variant replaces. */
function withoutUnused(study: Study): unknown {
  const swept = Object.keys(study.sweep ?? {});
  const changed = (study.variants ?? [{ set: {} }]).map(({ set }) =>
    [...swept, ...Object.keys(set)].flatMap((path) => pathsOf(study.product, study, path)),
  );
  const mask = (value: unknown, path: string): unknown => {
    if (changed.every((paths) => paths.some((outer) => isWithin(path, outer)))) return varied;
    const inner = changed.flat().filter((each) => isWithin(each, path));
    if (inner.length === 0 || !isGroup(value)) return value;
    if (Array.isArray(value)) return value.map((entry, at) => mask(entry, `${path}.${at}`));
    const keys = [...Object.keys(value), ...inner.map((each) => each.slice(path.length + 1).split('.')[0])];
    const fields = keys.map((key) => [key, mask(value[key], `${path}.${key}`)]);
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
  };
  return Object.fromEntries(Object.entries(study).map(([key, value]) => [key, mask(value, key)]));
}

/** The paths of the inputs that act on no case. A study keeps the grades that it once held, for one. */
function idlePaths(study: Study): Set<string> {
  const product = productOf(study.product);
  // The sweep that a target class implies comes on top of the study's own joints.
  const studies = study.targetClass ? [{ ...study, targetClass: undefined }, study] : [study];
  const cases = studies.flatMap((each) => storedCases(each) ?? []);
  const [first = [], ...others] = cases.map(({ input }) => product.idleInputs?.(input) ?? []);
  return new Set(first.filter((path) => others.every((idle) => idle.includes(path))));
}

function without(idle: Set<string>, value: unknown, path = ''): unknown {
  if (!isGroup(value) || Array.isArray(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !idle.has(path + key));
  return Object.fromEntries(kept.map(([key, field]) => [key, without(idle, field, `${path}${key}.`)]));
}

function inputsOf(study: Study, idle = new Set<string>()): Input[] {
  const [swept, used] = [sweepOf(study), without(idle, withoutUnused(study))];
  // Beside the sweep that a target class implies, the study's own joints give the verdict.
  const isSwept = (path: string, raw: unknown) =>
    Object.hasOwn(raw === undefined ? swept : (study.sweep ?? {}), path);
  const linesOf = (group: Text, path: string, spec: FieldSpec, raw: unknown, assumed = false): Input[] => {
    const empty = raw === undefined || (isGroup(raw) && Object.keys(raw).length === 0);
    const matters = applies(spec, (needed) => valueAt(study, needed), [swept, study.variants]);
    if (!matters || idle.has(path) || isSwept(path, raw) || (empty && !spec.absent)) return [];
    assumed ||= spec.assumed ?? false;
    const opens = spec.heading || spec.kind === 'named' || spec.opens;
    if (!opens || !isGroup(raw)) {
      const typeset = typeof raw === 'number' ? spec.inFull?.(raw) : undefined;
      return [{ group, path, name: fieldName(path), value: fullTextOf(raw, spec), typeset, assumed, raw }];
    }
    return Object.keys(spec.fields ?? raw).flatMap((key) =>
      linesOf(group, `${path}.${key}`, childOf(spec, key) as FieldSpec, raw[key], assumed),
    );
  };
  const common = Object.entries(commonFields).flatMap(([key, spec]) =>
    linesOf(groups.study, key, spec, valueAt(study, key)),
  );
  const product = Object.entries(productOf(study.product).fields).flatMap(([key, spec]) =>
    linesOf(spec.kind === 'choice' ? groups.model : spec.name, key, spec, valueAt(used, key)),
  );
  return [...common, ...caseInputs(study), ...product];
}

/** A study's inputs in words, each group's together. Fields without effect, and those a sweep lists, are left out. */
export const describeStudy = (study: Study): Input[] => inputsOf(study, idlePaths(study));

/** The inputs, but for the name, that are not the same in all studies. A study that lacks one has null. */
export function differingInputs(studies: Study[]): { path: string; name: Text; values: (Text | null)[] }[] {
  const described = studies.map((study) => inputsOf(study));
  const names = new Map(described.flat().map(({ path, name }) => [path, name]));
  return [...names].flatMap(([path, name]) => {
    const lines = described.map((inputs) => inputs.find((input) => input.path === path));
    const forms = new Set(lines.map((line) => line && line.value.en + JSON.stringify(line.raw)));
    if (path === 'name' || forms.size === 1) return [];
    return { path, name, values: lines.map((line) => line?.value ?? null) };
  });
}
