<!-- @component One swept field with its values. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { sizeCountedBy } from '@core/study/describe/case-label';
  import { fieldName, fieldOf } from '@core/study/describe/names';
  import { messageAt } from '../../form/form';
  import { scaleOf } from '../../form/scale';
  import { t } from '../../locales/cases';
  import { say } from '../../locales/language.svelte';
  import { Button, Segmented } from '../../ui';
  import { useEditor } from '../editor.svelte';
  import { sizeScale } from './sweepable';
  import SweptChoices from './SweptChoices.svelte';
  import SweptNumbers from './SweptNumbers.svelte';

  interface Props {
    path: string;
    values: unknown[];
    onchange: (values: unknown[]) => void;
    onremove: () => void;
  }
  let { path, values, onchange, onremove }: Props = $props();
  const editor = useEditor();
  const spec = $derived(fieldOf(path, editor.root));
  const numbers = $derived(spec?.kind === 'number' && values.every((value) => typeof value === 'number'));
  const size = $derived(numbers ? sizeScale(editor, path) : undefined);
  const field = $derived(say(fieldName(path, editor.root)));
  const name = $derived(size ? say(sizeCountedBy(path)?.spec.name ?? fieldName(path)) : field);
  const error = $derived(messageAt(editor.errors, `sweep.${path}`));
  let asRange = $state(false);

  const counts = $derived(path.endsWith('.lamellae') ? 'lamellae' : spec?.counts);
  const notes = { depth: 'sharesStay', outerShare: 'depthStays', lamellae: 'depthChanges' } as const;
  const note = $derived(editor.get('section.zones.1') && counts && counts !== 'width' ? notes[counts] : null);
  const spanStays = $derived(
    (counts === 'lamellae' || counts === 'depth') && editor.get('test.span') && !editor.isSwept('test.span'),
  );
</script>

<div class="sweep" role="group" aria-label={name}>
  <div class="row">
    <h3>{name}</h3>
    {#if numbers}
      <Segmented
        label={t('givenAs')}
        options={[
          { value: false, label: t('list') },
          { value: true, label: t('range') },
        ]}
        bind:value={asRange}
      />
    {/if}
    <Button variant="ghost" icon={X} label={t('removeSweep', { name })} onclick={onremove} />
  </div>
  <div class="stack" data-place="sweep.{path}">
    {#if spec && numbers}
      <SweptNumbers
        values={values as number[]}
        scale={size ?? scaleOf(spec)}
        error={error && name !== field ? `${field}: ${error}` : error}
        {asRange}
        {onchange}
      />
    {:else}
      <SweptChoices {path} {spec} {values} {error} {onchange} />
    {/if}
    {#if note}<p class="muted small">{t(note)}</p>{/if}
    {#if spanStays}<p class="muted small">{t('spanStays')}</p>{/if}
  </div>
</div>

<style>
  .sweep {
    padding: var(--space-2) var(--space-3) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  h3 {
    flex: 1;
  }
  .stack {
    gap: var(--space-2);
    margin-top: var(--space-1);
  }
</style>
