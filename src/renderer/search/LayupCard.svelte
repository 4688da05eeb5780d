<script lang="ts">
  import { jointStrengths } from '@core/products/kit/joint-text';
  import type { Detailed, SearchResult } from '@core/search/result';
  import { limitsInWords, savingInWords } from '@core/search/words';
  import SectionDrawing from '../drawings/SectionDrawing.svelte';
  import { say } from '../locales/language.svelte';
  import { formatNumber, formatPercent } from '../locales/numbers';
  import { t } from '../locales/search';
  import { Button, Card, Stat } from '../ui';
  import { openAsStudy } from './commands';

  interface Props {
    name: string;
    search: SearchResult['search'];
    title: string;
    entry: Detailed;
  }
  let { name, search, title, entry }: Props = $props();
  const { cost, outer, jointStrength, values, confirmed } = $derived(entry);
  const [low, high] = $derived((confirmed?.q05Interval ?? [null, null]).map((end) => formatNumber(end, 1)));
  const saving = $derived(savingInWords(entry));
</script>

<Card {title}>
  {#snippet actions()}
    <Button small onclick={() => openAsStudy(name, entry.index)}>{t('asStudy')}</Button>
  {/snippet}
  <div class="figures">
    {#if !search.split}
      <Stat label={t('cost')} value={formatNumber(cost, 2)} />
    {:else if outer}
      <Stat
        label={t('limit')}
        value={formatNumber(outer.limit)}
        unit="N/mm²"
        note={t('yieldNote', { share: formatPercent(outer.share) })}
      />
    {/if}
    <Stat
      label={t('strength')}
      value={formatNumber(values.strength, 1)}
      unit="N/mm²"
      note={t('interval', { low, high })}
    />
  </div>
  <SectionDrawing layout={entry.layout} height={190} />
  {#if saving}<p><strong>{say(saving)}</strong></p>{/if}
  <p>
    {#if jointStrength}{t('jointsOf', jointStrengths(jointStrength))}{/if}
    {say(limitsInWords(search.target, entry))}
  </p>
</Card>

<style>
  .figures {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
</style>
