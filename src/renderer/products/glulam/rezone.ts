import type { Group } from '@core/base/paths';
import { outerShareField } from '@core/products/glulam/layup-sweeps';
import { thicknessOf, type Draft, type StudyForm } from '../kit/study-form';
import { isSymmetric, withZonesMoved, zonesOf, type Rezoning } from './layups';
import { keepsSymmetry, onBothSides, onTensionSide, withDepthKept } from './sweeps';

/** Gives the form other zones, and `more` fields in the same step. Its sweeps and variants follow their zones. */
export function rezone(form: StudyForm, { zones, origins }: Rezoning, more: Group = {}): void {
  let draft: Draft = form.with({ 'section.zones': zones, ...more });
  if (!form.variant) {
    if (zonesOf(form).length === 1) draft = withDepthKept(draft, thicknessOf(form));
    draft = withZonesMoved(onTensionSide(draft), origins);
    if (isSymmetric(zones) && keepsSymmetry(form)) draft = onBothSides(draft, zones.length);
    if (zones.length === 1 && draft.sweep) {
      const { [outerShareField]: _, ...sweep } = draft.sweep;
      draft = { ...draft, sweep };
    }
  }
  form.edited.change(draft);
}
