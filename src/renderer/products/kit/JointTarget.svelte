<!-- @component The joints' characteristic strength, typed as a tensile or as a bending strength. -->
<script lang="ts">
  import { jointBendingRatio } from '@core/formulas/joint-strength';
  import { bendingOfTensile, tensileOfBending } from '@core/products/kit/joint-text';
  import { jointStrengthField } from '@core/study/cases';
  import Input from '../../form/Input.svelte';
  import { t } from '../../locales/setup';
  import { NumberField } from '../../ui';
  import { useStudyForm } from './study-form';

  const editor = useStudyForm();
  const tensile = $derived(editor.get(jointStrengthField) as number | undefined);
</script>

<div class="grid">
  <Input path={jointStrengthField} hint={t('tensileHint')} />
  <NumberField
    label={t('jointBending')}
    unit="N/mm²"
    hint={t('bendingHint', { ratio: jointBendingRatio })}
    bind:value={
      () => tensile && bendingOfTensile(tensile),
      (bending) => editor.set(jointStrengthField, bending && tensileOfBending(bending))
    }
  />
</div>
