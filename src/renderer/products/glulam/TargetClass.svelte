<!-- @component "Do I reach class X, and with which joints?" -->
<script lang="ts">
  import { strengthClassNames } from '@core/standards/en14080-classes';
  import { jointStrengthField } from '@core/study/cases';
  import { messageAt } from '../../form/form';
  import { t } from '../../locales/setup';
  import { Select } from '../../ui';
  import { useStudyForm } from '../kit/study-form';

  const editor = useStudyForm();
  const { targetClass } = $derived(editor.draft);
  const tried = $derived((editor.sweep[jointStrengthField] ?? []).map(Number));

  /** The strengths that are tried cannot go with a factor. */
  const ask = (name: string | null) =>
    editor.setAll({
      targetClass: name,
      ...(name && { 'joints.factor': undefined }),
    });
</script>

<div data-place="targetClass">
  <Select
    label={t('targetClass')}
    options={[
      { value: null, label: t('noTargetClass') },
      ...strengthClassNames.map((value) => ({ value, label: value })),
    ]}
    hint={targetClass && tried.length > 0
      ? t('targetClassHint', { count: tried.length, from: Math.min(...tried), to: Math.max(...tried) })
      : t('targetClassOffer')}
    error={messageAt(editor.errors, 'targetClass')}
    bind:value={() => targetClass ?? null, ask}
  />
</div>
