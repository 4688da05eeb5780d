<script lang="ts">
  import { gradeToSplit, hasMeasuredModuli } from '@core/search/split';
  import { api } from '../api.svelte';
  import { library } from '../data-sets/library.svelte';
  import Input from '../form/Input.svelte';
  import JointStrength from '../form/JointStrength.svelte';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/search';
  import { navigation } from '../navigation.svelte';
  import { Button, Card, Select, toasts } from '../ui';
  import type { SearchEditor } from './editor.svelte';

  let { editor }: { editor: SearchEditor } = $props();
  void library.load();
  const names = $derived(library.namesOf('boards'));
  const grade = $derived(editor.grades.find(({ name }) => name === editor.get('split')));
  const hint = $derived(
    grade && hasMeasuredModuli(grade)
      ? `${t('measured', { count: grade.measuredBoards?.length ?? 0 })}. ${grade.origin?.assumed ? say(grade.origin.assumed) : ''}`
      : t('notMeasured'),
  );

  async function take(name: string) {
    if (!name) return;
    try {
      const made = gradeToSplit(await api.dataSets.get({ name })).grade;
      editor.set('grades', { [made.name]: made });
      editor.set('split', made.name);
    } catch (error) {
      toasts.error(error, name);
    }
  }
</script>

<Card title={t('boards')} subtitle={t('boardsHint')}>
  {#if names.length > 0}
    <Select
      label={t('dataSet')}
      options={[{ value: '', label: t('choose') }, ...names.map((name) => ({ value: name, label: name }))]}
      value={names.find((name) => name === grade?.name) ?? ''}
      onchange={take}
    />
  {:else}
    <div class="row">
      <Button onclick={() => navigation.go({ screen: 'test-data' })}>{t('importBoards')}</Button>
    </div>
  {/if}
  <Input path="split" {hint} />
  <JointStrength path="joints.0.tensileStrength" />
</Card>
