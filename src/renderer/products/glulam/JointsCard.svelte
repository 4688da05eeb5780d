<script lang="ts">
  import { jointStrengthField } from '@core/study/cases';
  import Input from '../../form/Input.svelte';
  import JointStrength from '../../form/JointStrength.svelte';
  import Modes from '../../form/Modes.svelte';
  import { t } from '../../locales/setup';
  import { Card } from '../../ui';
  import { useStudyForm } from '../kit/study-form';

  const editor = useStudyForm();
  const set = (tensileStrength?: number, factor?: number) => () =>
    editor.setAll({
      [jointStrengthField]: tensileStrength,
      'joints.factor': factor,
      'joints.basis': undefined,
    });
  const modes = $derived([
    { label: t('asTheyCome'), choose: set() },
    { label: t('byTarget'), field: jointStrengthField, choose: set(30) },
    ...(editor.draft.targetClass
      ? []
      : [{ label: t('byFactor'), field: 'joints.factor', choose: set(undefined, 1.2) }]),
  ]);
  // Joint tests bring a scatter; the field stays while it is being retyped.
  const hadScatter = editor.get('joints.cov') !== undefined;
  const swept = $derived(editor.isSwept(jointStrengthField) || editor.isSwept('joints.factor'));
</script>

<Card title={t('joints')}>
  {#if swept && modes.every(({ field }) => !field || editor.get(field) === undefined)}
    <p class="muted">{t('jointsSwept')}</p>
  {:else}
    <Modes label={t('joints')} {modes}>
      {#snippet children(field)}
        {#if field === jointStrengthField}
          <JointStrength path={jointStrengthField} />
        {:else if field}
          <Input path={field} hint={t('factorHint')} />
        {:else}
          <p class="muted small">{t('asTheyComeHint')}</p>
        {/if}
      {/snippet}
    </Modes>
  {/if}
  {#if hadScatter || editor.get('joints.cov') !== undefined}<Input path="joints.cov" />{/if}
</Card>
