<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Grade } from '@core/products/glulam/timber/grades/schema';
  import { ignoresItsStrength } from '@core/products/glulam/timber/grades/strength-notes';
  import { t } from '../locales/grades';
  import { say } from '../locales/language.svelte';
  import { formatNumber } from '../locales/numbers';
  import { byCollection } from '../products/kit/grades';
  import { Button, Symbol as Subscripted, TextField } from '../ui';

  interface Props {
    grades: Grade[];
    chosen: string;
    onchoose: (name: string) => void;
    onsheet: () => void;
  }
  let { grades, chosen, onchoose, onsheet }: Props = $props();
  const id = $props.id();
  let search = $state('');
  const matches = ({ name, description }: Grade) =>
    `${name} ${description ? say(description) : ''}`.toLowerCase().includes(search.trim().toLowerCase());
  const collections = $derived(byCollection(grades.filter(matches)));
  const strengthSymbol = 'f_{t,0,l,k}';

  function bringIntoView(row: HTMLElement) {
    const [own, list] = [row, row.parentElement ?? row].map((each) => each.getBoundingClientRect());
    if (own.top < list.top || own.bottom > list.bottom) row.scrollIntoView({ block: 'center' });
  }
</script>

<section class="stack" aria-label={t('grades')}>
  <Button icon={Plus} onclick={onsheet}>{t('fromSheet')}</Button>
  <TextField label={t('search')} hideLabel placeholder={t('search')} bind:value={search} />
  <p class="line muted small" aria-hidden="true">
    <span>N/mm²</span><Subscripted text={strengthSymbol} /><Subscripted text={t('meanSymbol')} />
  </p>
  <!-- Radio buttons, so that the arrow keys walk through the grades. -->
  <div class="list" role="radiogroup" aria-label={t('grades')}>
    {#each collections as { title, grades: members } (title)}
      <h2 class="small">{title}</h2>
      {#each members as grade (grade.name)}
        {@const { name, reference } = grade}
        <label class="line" {@attach name === chosen && bringIntoView}>
          <input
            type="radio"
            name={id}
            aria-label={name}
            checked={name === chosen}
            onchange={() => onchoose(name)}
          />
          <span class="truncate" title={name}>{name}</span>
          {#if reference.tensileStrength || reference.meanModulus}
            {#if ignoresItsStrength(grade)}
              <span class="muted small figures" title={t('notFitted')}>–</span>
            {:else}
              <span class="muted small figures">{formatNumber(reference.tensileStrength, 1)}</span>
            {/if}
            <span class="muted small figures">{formatNumber(reference.meanModulus)}</span>
          {/if}
        </label>
      {/each}
    {:else}
      <p class="muted">{t('noMatch')}</p>
    {/each}
  </div>
</section>

<style>
  section {
    gap: var(--space-2);
  }
  .list {
    overflow-y: scroll;
    padding-bottom: var(--space-4);
  }
  h2 {
    padding: var(--space-2) var(--space-2) 2px;
  }
  .line {
    position: relative;
    display: flex;
    align-items: baseline;
    padding: 3px var(--space-2);
    border-radius: var(--radius);
  }
  p.line {
    margin: 0 10px -6px 0;
  }
  .line > :global(span) {
    width: 50px;
    text-align: right;
  }
  .line > span:first-of-type {
    flex: 1;
    text-align: left;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    outline-offset: -2px;
    appearance: none;
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  label:has(:checked) {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
</style>
