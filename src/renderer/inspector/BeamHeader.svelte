<!-- @component Says which beam this is, and leads to the others of its case. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ImageDown from '@lucide/svelte/icons/image-down';
  import Pin from '@lucide/svelte/icons/pin';
  import type { BeamDetail } from '@core/results/beam';
  import type { Run } from '@core/results/run';
  import { caseLabel } from '@core/study/describe';
  import { t } from '../locales/inspector';
  import { say } from '../locales/language.svelte';
  import { formatNumber } from '../locales/numbers';
  import { navigation } from '../navigation.svelte';
  import { Button, Menu, Symbol } from '../ui';

  interface Props {
    run: Run;
    caseIndex: number;
    beam: number;
    /** Absent where the beam cannot be replayed; the last beam's while `isLoading`. */
    detail?: BeamDetail;
    isLoading: boolean;
    onpin(pinned: boolean): void;
    onsave(title: string): void;
  }
  let { run, caseIndex, beam, detail, isLoading, onpin, onsave }: Props = $props();
  const { runId } = $derived(run);
  const { beams, landmarks, q05, mean } = $derived(run.cases[caseIndex]);
  const isPinned = $derived(run.pinned.some((pin) => pin.caseIndex === caseIndex && pin.beam === beam));
  const title = $derived(t('beamOf', { number: beam + 1, beams }));
  const withCase = (words: string, index: number) =>
    run.cases.length > 1 ? `${words} · ${say(caseLabel(run.cases[index]))}` : words;
  const context = $derived(withCase(run.name, caseIndex));

  function open(to: { caseIndex?: number; beam: number }) {
    if (to.beam !== beam || (to.caseIndex ?? caseIndex) !== caseIndex)
      navigation.replace({ screen: 'inspector', runId, caseIndex, ...to });
  }

  const pins = $derived(
    run.pinned.map((pin) => ({
      label: withCase(t('beamNumber', { number: pin.beam + 1 }), pin.caseIndex),
      run: () => open(pin),
    })),
  );
</script>

<header>
  <div class="name">
    <h1 class="figures">{title}</h1>
    <button
      class="link small truncate"
      title={`${t('toResults')}: ${context}`}
      onclick={() => navigation.go({ screen: 'results', runId, caseIndex })}
    >
      {context}
    </button>
  </div>
  {#if detail}
    {@const { strength, localModulus } = detail.outcome}
    {@const kind = detail.layout.loading.kind === 'tension' ? 't' : 'm'}
    <p class="figure figures"><Symbol text="f_{`{${kind}}`}" /> <b>{formatNumber(strength, 1)}</b> N/mm²</p>
    <p class="figure figures">
      <Symbol text="E_{`{${kind},l}`}" /> <b>{formatNumber(localModulus)}</b> N/mm²
    </p>
    <p class="figure small truncate">
      {t('allBeams', { q05: formatNumber(q05, 1), mean: formatNumber(mean, 1) })}
    </p>
  {/if}
  <nav aria-label={t('otherBeams')}>
    {#each ['weakest', 'q05', 'median'] as const as landmark (landmark)}
      <Button
        aria-pressed={landmarks?.[landmark] === beam}
        disabled={!landmarks}
        onclick={() => landmarks && open({ beam: landmarks[landmark] })}
      >
        {t(landmark)}
      </Button>
    {/each}
    <Button
      icon={ChevronLeft}
      label={t('previous')}
      disabled={beam <= 0}
      onclick={() => open({ beam: beam - 1 })}
    />
    <Button
      icon={ChevronRight}
      label={t('next')}
      disabled={beam >= beams - 1}
      onclick={() => open({ beam: beam + 1 })}
    />
  </nav>
  <Button
    icon={Pin}
    label={t('pin')}
    aria-pressed={isPinned}
    disabled={!detail || isLoading}
    onclick={() => onpin(!isPinned)}
  />
  {#if pins.length > 0}<Menu label={t('pinned')} items={pins} />{/if}
  <Button
    icon={ImageDown}
    label={t('savePicture')}
    disabled={!detail || isLoading}
    onclick={() => onsave(`${context} · ${title}`)}
  />
</header>

<style>
  header,
  nav {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  nav {
    margin: 0 var(--space-3) 0 auto;
    padding-left: var(--space-3);
  }
  .name {
    display: grid;
    margin-left: var(--space-1);
    min-width: 0;
    max-width: 20%;
  }
  h1 {
    font-size: var(--text-large);
    white-space: nowrap;
  }
  .figure {
    margin-left: var(--space-5);
    color: var(--text-muted);
    white-space: nowrap;
  }
  b {
    color: var(--text);
    font-size: 18px;
    font-weight: 600;
  }
</style>
