<script lang="ts">
  import { hasClasses } from '@core/products';
  import { judge } from '@core/results/class-check';
  import { rareModesOf, variationOf } from '@core/results/derived';
  import type { CaseResult } from '@core/results/run';
  import type { Study } from '@core/study/study';
  import { formatExact, formatNumber, formatPercent } from '../locales/numbers';
  import { t } from '../locales/results';
  import { Stat } from '../ui';
  import { intervalText } from './shown-case';

  let { study, result }: { study: Study; result: CaseResult } = $props();
  const { layout, q05, meanModulus, strengthClass, classCheck } = $derived(result);
  const isUnsure = $derived(
    classCheck && strengthClass && judge(classCheck, strengthClass).verdict !== 'yes',
  );
  const [low, high] = $derived(result.q05Interval);
  const width = $derived(low === null || high === null ? null : high - low);
  const inTension = $derived(layout.loading.kind === 'tension');
</script>

<div class="headline">
  <Stat
    primary={!result.loadFactor}
    label="{t('q05')} {inTension ? 'f_{t,k}' : 'f_{m,k}'}"
    value={formatNumber(q05, 1)}
    unit="N/mm²"
    note={width === null ? t('tooFewBeams') : `${t('interval')} ${intervalText(result.q05Interval)}`}
  >
    <p class="muted small">
      {t('fitted', {
        normal: formatNumber(result.q05Normal, 1),
        lognormal: formatNumber(result.q05Lognormal, 1),
      })}
    </p>
    {#if study.precision && width !== null}
      <p class="small">
        {t(width <= study.precision ? 'precisionReached' : 'precisionOpen', {
          width: formatNumber(width, 2),
          target: formatExact(study.precision),
        })}
      </p>
    {/if}
  </Stat>
  {#if hasClasses(study.product, layout)}
    <Stat
      label={t('classReached')}
      value={strengthClass ?? (classCheck?.strengthInterval[0] ? t('noClass') : '–')}
      note={t(isUnsure ? 'classUnsure' : 'classBasis')}
    />
  {/if}
  <Stat
    label={t('mean')}
    value={formatNumber(result.mean, 1)}
    unit="N/mm²"
    note="{t('cov')} {formatPercent(variationOf(result), 1)}"
  />
  <Stat
    label={t(inTension ? 'modulus' : 'localModulus')}
    value={formatNumber(meanModulus)}
    unit="N/mm²"
    note={inTension ? undefined : t('globalNote', { value: formatNumber(result.meanGlobalModulus) })}
  />
  <Stat
    label={t('jointShare')}
    value={formatPercent(result.jointShare)}
    note={t('ofBeams', { count: result.beams - result.unsolved })}
  >
    {#each rareModesOf([result]) as mode (mode)}
      <p class="muted small">{t(mode)}: {formatPercent(result.modeShares?.[mode], 1)}</p>
    {/each}
  </Stat>
</div>

<style>
  .headline {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1.8fr);
    gap: var(--space-2);
  }
</style>
