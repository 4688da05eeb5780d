<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Save from '@lucide/svelte/icons/save';
  import Trash from '@lucide/svelte/icons/trash';
  import { InputError } from '@core/base/errors';
  import { usualMaterial } from '@core/products/glulam/timber/grades/sample';
  import type { Grade } from '@core/products/glulam/timber/grades/schema';
  import { api } from '../api.svelte';
  import { focusField } from '../form/form';
  import { t } from '../locales/grades';
  import { say } from '../locales/language.svelte';
  import { locale } from '../locales/language.svelte';
  import { navigation } from '../navigation.svelte';
  import { Badge, Button, PageHeader, toasts } from '../ui';
  import { copyOf } from './copy';
  import type { GradeEditor } from './editor.svelte';

  interface Props {
    editor: GradeEditor;
    saved: Grade;
    isOwn: boolean;
    isTaken: (name: string) => boolean;
    reload: (show?: string) => Promise<void>;
  }
  let { editor, saved, isOwn, isTaken, reload }: Props = $props();
  const { edited } = $derived(editor);

  /** A grade with errors leads to the first of them instead. */
  const withGrade = (action: (grade: Grade) => Promise<void>) => async () => {
    try {
      if (editor.grade && editor.errors.length === 0) return await action(editor.grade);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      editor.refused = { draft: edited.value, problems: error.problems };
    }
    focusField(editor.errors[0].place);
  };

  async function save(grade: Grade) {
    const sent = edited.value;
    const stored = await api.grades.save({ grade, formerName: saved.name });
    edited.markSaved(sent, stored, { screen: 'grades', name: stored.name });
    toasts.show(t('saved', { name: stored.name }));
    await reload(stored.name);
  }

  /** The changes move to the copy. */
  async function copy(grade: Grade) {
    const { name } = await api.grades.save({ grade: copyOf(grade, locale.language, isTaken) });
    edited.discard();
    await reload(name);
  }

  async function remove() {
    const [grade, refresh] = [saved, reload];
    await api.grades.remove({ name: grade.name });
    edited.discard();
    const undo = async () => refresh((await api.grades.save({ grade, formerName: '' })).name);
    toasts.show(t('removed', { name: grade.name }), { undo });
    await refresh();
  }

  /** Tighter limits on a built-in grade belong to the study's zone. */
  async function use(grade: Grade) {
    const zone = {
      grade: grade.name,
      lamellae: 20,
      ...(!isOwn && editor.isTightened && { sorting: grade.sorting }),
    };
    const draft = {
      name: t('studyOf', { name: grade.name }),
      section: { zones: [zone] },
      material: usualMaterial(grade),
    };
    if (isOwn && edited.changed) await save(grade);
    navigation.go({ screen: 'setup', draft });
  }
</script>

<PageHeader title={saved.name} subtitle={saved.description && say(saved.description)}>
  {#if isOwn && edited.changed}<Badge tone="warning">{t('notSaved')}</Badge>{/if}
  {#if isOwn}
    <Button variant="ghost" icon={Trash} label={t('remove')} onclick={remove} />
    <Button variant="ghost" icon={Copy} label={t('copy')} onclick={withGrade(copy)} />
    <Button icon={Save} onclick={withGrade(save)}>{t('save')}</Button>
  {:else}
    <Button icon={Copy} onclick={withGrade(copy)}>{t('copyAndEdit')}</Button>
  {/if}
  <Button variant="primary" icon={Plus} onclick={withGrade(use)}>{t('use')}</Button>
</PageHeader>
