<!-- @component Leads back to what was left without saving. -->
<script lang="ts">
  import { keepUnsaved, unsavedEdits, type Unsaved } from '../form/unsaved';
  import { t } from '../locales/start';
  import { navigation } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import { Notice, toasts } from '../ui';

  const maxShown = 3;
  let edits = $state.raw(unsavedEdits());
  const isGone = ({ route }: Unsaved) =>
    route.screen === 'setup' && route.studyId !== undefined && !archive.studyOf({ studyId: route.studyId });
  // Moving a grade's sliders is looking rather than editing.
  const open = $derived(edits.filter((edit) => edit.route.screen !== 'grades' && !isGone(edit)));
  const nameOf = ({ value }: Unsaved) => String(value.name ?? '').trim() || t('unnamed');

  function keep(key: string, edit?: Unsaved) {
    keepUnsaved(key, edit);
    edits = unsavedEdits();
  }

  function discard(edit: Unsaved) {
    keep(edit.key);
    toasts.show(t('discarded', { name: nameOf(edit) }), { undo: async () => keep(edit.key, edit) });
  }
</script>

{#if open.length > 0}
  <Notice>
    {#each open.slice(0, maxShown) as edit (edit.key)}
      {@const name = nameOf(edit)}
      <p class="row">
        <span class="truncate">{t('unsaved', { name, screen: edit.route.screen })}</span>
        <button class="link" aria-label={t('resumeOf', { name })} onclick={() => navigation.go(edit.route)}>
          {t('resume')}
        </button>
        <button class="link" aria-label={t('discardOf', { name })} onclick={() => discard(edit)}>
          {t('discard')}
        </button>
      </p>
    {/each}
    {#if open.length > maxShown}<p>{t('moreUnsaved', { count: open.length - maxShown })}</p>{/if}
  </Notice>
{/if}

<style>
  .row {
    flex-wrap: nowrap;
    gap: var(--space-3);
    min-height: 24px;
  }
  button {
    flex: none;
  }
</style>
