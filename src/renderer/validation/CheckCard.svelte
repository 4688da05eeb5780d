<script lang="ts">
  import { tallyOf, type CheckReport, type Line } from '@core/validation/report';
  import { distinct, figuresInWords, footnotes, verdictNames } from '@core/validation/wording';
  import { Chart } from '../charts';
  import { locale, say } from '../locales/language.svelte';
  import { formatNumber } from '../locales/numbers';
  import { t } from '../locales/validation';
  import { Badge, Card } from '../ui';
  import Gauge from './Gauge.svelte';
  import { plotOf } from './plots';
  import Tally from './Tally.svelte';

  let { check, lines }: { check: CheckReport; lines: Line[] } = $props();
  const title = $derived(say(check.title) + (check.unit && ` in ${check.unit}`));
  const inWords = $derived(figuresInWords(check, locale.language));
  const { notes, numberOf } = $derived(footnotes(lines));
  const origins = $derived(
    distinct(lines.map((line) => line.toleranceOrigin)).map((origin) => say(origin).replace(/\.$/, '')),
  );
  const plot = $derived(plotOf(check));
</script>

<Card
  {title}
  subtitle={[say(check.source), origins.length > 0 ? `${t('tolerance')}: ${origins.join('; ')}` : []]
    .flat()
    .join(' · ')}
>
  {#snippet actions()}<Tally tally={tallyOf([check])} />{/snippet}
  {#if check.note}<p>{say(check.note)}</p>{/if}
  {#if plot}
    <Chart config={plot.config} label={title} height={300} />
    <p class="muted small">{plot.key}</p>
  {/if}
  <table class="table" aria-label={title}>
    <thead>
      <tr>
        <th scope="col">{t('case')}</th>
        {#each ['published', 'ours', 'interval', 'beams', 'tolerance'] as const as key (key)}
          <th scope="col" class="number">{t(key)}</th>
        {/each}
        <th scope="col" colspan="2">{t('verdict')}</th>
      </tr>
    </thead>
    <tbody>
      {#each lines as line, i (i)}
        {@const { published, ours, interval, tolerance } = inWords(line)}
        <tr>
          <th scope="row">{say(line.label)}</th>
          <td class="number">
            {#if line.publishedCount}<span class="muted small">
                (n = {formatNumber(line.publishedCount)})
              </span>{/if}
            {published}
          </td>
          <td class="number"><strong>{ours}</strong></td>
          <td class="number muted">{interval}</td>
          <td class="number muted">{formatNumber(line.beams)}</td>
          <td class="number">{tolerance}</td>
          <td class="gauge"><Gauge {line} /></td>
          <td class="verdict">
            <Badge
              tone={line.verdict === 'holds' ? 'success' : line.verdict === 'misses' ? 'danger' : 'neutral'}
            >
              {say(verdictNames[line.verdict])}
            </Badge>
            {#if line.note}<span class="muted small" title={say(line.note)}>({numberOf(line)})</span>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#each notes as note, i (i)}<p class="small">({i + 1}) {say(note)}</p>{/each}
</Card>

<style>
  tbody :is(th, td) {
    padding-block: 3px;
  }
  .gauge {
    width: 100px;
    padding-right: 0;
  }
  .verdict {
    width: 1%;
    white-space: nowrap;
  }
</style>
