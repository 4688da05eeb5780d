<!-- @component The depth in mm. It sets the lamellae of every zone, and the zones keep their shares. -->
<script lang="ts">
  import { depthField, lamellaFields } from '@core/products/glulam/layup-sweeps';
  import type { Zone } from '@core/products/glulam/timber/layup-schema';
  import { fieldName } from '@core/study/describe/names';
  import { fingerprint } from '../../form/fingerprint';
  import { tidy } from '../../form/scale';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/setup';
  import { NumberField } from '../../ui';
  import { thicknessOf, useStudyForm } from '../kit/study-form';
  import { lamellaeIn, resized, zonesOf } from './layups';

  const editor = useStudyForm();
  const lamellae = $derived(lamellaeIn(zonesOf(editor)));
  const thickness = $derived(thicknessOf(editor));
  const depth = $derived(tidy(lamellae * thickness) || undefined);

  /** On the way to "1200" the field holds 1, 12 and 120, which must not wear down the shares. */
  let last: { from: Zone[]; gave: string } | undefined;

  function enter(typed: number | null | undefined) {
    const zones = zonesOf(editor);
    const from = last?.gave === fingerprint(zones) ? last.from : zones;
    const rows = Math.round((typed ?? NaN) / thickness);
    const next = rows > 0 ? resized(from, rows) : from.map((zone) => ({ ...zone, lamellae: 0 }));
    editor.edited.change(editor.with(lamellaFields(next)), depthField);
    last = { from, gave: fingerprint(zonesOf(editor)) };
  }
</script>

<NumberField
  label={say(fieldName(depthField))}
  unit="mm"
  step={thickness}
  disabled={!(thickness > 0)}
  hint={editor.note(depthField) ?? (depth ? t('depthMade', { lamellae, thickness, depth }) : undefined)}
  bind:value={() => depth, enter}
/>
