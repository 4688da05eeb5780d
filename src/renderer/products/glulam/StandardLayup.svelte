<!-- @component Fills in one of the layups of EN 14080 at the form's depth, and names the one that the form holds. -->
<script lang="ts">
  import { presetOf, standardZones } from '@core/products/glulam/presets';
  import { tensileOfBending } from '@core/products/kit/joint-text';
  import { standardLayups, type StandardLayup } from '@core/standards/en14080-layups';
  import { jointStrengthField } from '@core/study/cases';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/setup';
  import { Select } from '../../ui';
  import { useStudyForm } from '../kit/study-form';
  import { lamellaeIn, standardLayupOf, zonesOf } from './layups';
  import { rezone } from './rezone';

  const editor = useStudyForm();
  const zones = $derived(zonesOf(editor));
  const jointsOf = (layup: StandardLayup) => tensileOfBending(layup.joints);
  const held = $derived.by(() => {
    const layup = standardLayupOf(zones);
    return layup && Math.abs(jointsOf(layup) - Number(editor.get(jointStrengthField))) < 0.01 ? layup : null;
  });

  function choose(layup: StandardLayup | null) {
    if (!layup) return;
    const next = standardZones(layup, Math.max(lamellaeIn(zones), 3));
    rezone(
      editor,
      { zones: next, origins: next.map((_, at) => (next.length === zones.length ? at : null)) },
      {
        [jointStrengthField]: jointsOf(layup),
        'joints.factor': undefined,
        'joints.basis': undefined,
        'joints.cov': undefined,
        targetClass: editor.draft.targetClass && layup.strengthClass,
      },
    );
  }
</script>

<Select
  label={t('standardLayup')}
  options={[
    { value: null, label: t('ownLayup'), disabled: true },
    ...standardLayups.map((layup) => ({ value: layup, label: say(presetOf(layup).title) })),
  ]}
  hint={held ? t('layupUnchecked', { isAssumed: held.core !== undefined }) : t('standardLayupHint')}
  bind:value={() => held, choose}
/>
