<!-- @component A study holds copies of its grades. Tells where one is no longer as on the Grades screen. -->
<script lang="ts">
  import { mentions } from '@core/study/describe/values';
  import type { Grade } from '@core/timber/grades/schema';
  import { t } from '../../locales/setup';
  import { Notice } from '../../ui';
  import { useEditor } from '../editor.svelte';
  import { fingerprint } from '../form/edited.svelte';

  const editor = useEditor();
  const { section, sweep, variants, grades } = $derived(editor.draft);
  const held = $derived((grades ?? {}) as Record<string, Grade>);
  const differing = $derived(
    editor.library.filter(
      (grade) => Object.hasOwn(held, grade.name) && fingerprint(held[grade.name]) !== fingerprint(grade),
    ),
  );
  const renew = (grade: Grade) =>
    editor.edited.change({ ...editor.draft, grades: { ...held, [grade.name]: grade } });
</script>

{#each differing.filter(({ name }) => mentions([section, sweep, variants], name)) as grade (grade.name)}
  <Notice tone="warning">
    <p>
      {t('heldGradeDiffers', { name: grade.name })}
      <button type="button" class="link" onclick={() => renew(grade)}>{t('useCurrentGrade')}</button>
    </p>
  </Notice>
{/each}
