<!-- @component A list of groups as a table, one row an entry. A long list comes a page at a time. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { isWithin } from '@core/base/paths';
  import { fieldName, fieldOf } from '@core/study/describe/names';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/setup';
  import { Button, Symbol } from '../ui';
  import { labelOf, useForm } from './form';
  import Input from './Input.svelte';

  interface Props {
    path: string;
    add: string;
    blank: object;
    /** A column before those of the entries' own fields. Its cells get their entry's path, and a label. */
    lead?: { heading: string; cell: Snippet<[path: string, label: string]> };
  }
  let { path, add, blank, lead }: Props = $props();
  const form = useForm();
  const rows = $derived((form.get(path) ?? []) as unknown[]);
  const fields = $derived(Object.entries(fieldOf(path, form.root)?.entry?.fields ?? {}));
  const headings = $derived([lead?.heading ?? [], fields.map(([, spec]) => labelOf(spec))].flat());
  const page = 20;
  let from = $state(0);
  const first = $derived(Math.min(from, Math.max(rows.length - 1, 0)));
  const shown = $derived(
    [...rows.keys()].filter(
      (row) =>
        (row >= first && row < first + page) ||
        form.errors.some(({ place }) => isWithin(place, `${path}.${row}`)),
    ),
  );
  const nameOf = (place: string) => say(fieldName(place, form.root));

  function append() {
    form.set(path, [...rows, blank]);
    from = Math.max(rows.length - page, 0);
  }
</script>

{#if rows.length > 0}
  <div class="rows" style:--columns={headings.length}>
    {#each headings as heading (heading)}<span class="muted small"><Symbol text={heading} /></span>{/each}
    <span></span>
    {#each shown as row (row)}
      {@render lead?.cell(`${path}.${row}`, `${nameOf(`${path}.${row}`)}: ${lead.heading}`)}
      {#each fields as [key] (key)}
        <Input path="{path}.{row}.{key}" label={nameOf(`${path}.${row}.${key}`)} hideLabel />
      {/each}
      <Button
        variant="ghost"
        icon={X}
        label={t('remove', { name: nameOf(`${path}.${row}`) })}
        onclick={() => form.set(path, rows.toSpliced(row, 1))}
      />
    {/each}
  </div>
{/if}
<div class="row">
  <Button small icon={Plus} onclick={append}>{add}</Button>
  {#if first > 0 || rows.length > page}
    <Button small disabled={first === 0} onclick={() => (from = Math.max(first - page, 0))}>
      {t('earlierRows')}
    </Button>
    <Button small disabled={first + page >= rows.length} onclick={() => (from = first + page)}>
      {t('laterRows')}
    </Button>
  {/if}
</div>

<style>
  .rows {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr)) auto;
    gap: var(--space-1) var(--space-2);
  }
</style>
