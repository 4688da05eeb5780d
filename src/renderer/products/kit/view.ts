import type { Component } from 'svelte';
import type { Group } from '@core/base/paths';
import type { Text } from '@core/base/text';
import type { Run } from '@core/results/run';
import type { Scale } from '../../form/scale';
import type { StudyForm } from './study-form';

type UsualSweep = 'depth' | 'width' | 'grade' | 'outerGrade' | 'outerShare' | 'innerGrade';

/** All that the window knows of a product, beyond the core's `Product`. */
export interface ProductView {
  /** The heading of its examples on the start screen. */
  examples: Text;
  /** What a study cannot do without, since it has no default. */
  blank: Group;
  /** What a new study starts from. */
  start?: Group;
  /** The set-up form's first cards, and its last. */
  cards: Component[];
  ModelCard: Component;
  /** Replaces the usual hint at the free length of a tension test. */
  freeLengthHint?(): string;
  /** Changes to fields, with those that they entail. */
  entailed?(fields: Group, form: StudyForm): Group;
  /** The fields behind the sweeps that engineers ask for most. */
  usualSweeps(form: StudyForm): Partial<Record<UsualSweep, string>>;
  /** Of all fields, those that a sweep should be offered for. */
  sweepable?(paths: string[], form: StudyForm): string[];
  /** Fields that exclude each other: a sweep over one clears them all. */
  exclusive?: string[];
  /** For a field that comes to whole lamellae or strips: how its values are typed as a size. */
  sizeScale(path: string, thickness: number, form: StudyForm): Scale | undefined;
  /** Where lamellae are made of trapezoids: their radii in the log, in mm. */
  radii?(thickness: number): { narrowRadius: number; wideRadius: number };
  /** The cards that follow the prediction in the results. They load at their first use. */
  resultCards(): Promise<{ default: Component<{ run: Run; caseIndex: number }> }>;
  /** Whether a study describes one real beam, so that its results map where that beam fails. */
  isAsBuilt?(study: Run['study']): boolean;
}
