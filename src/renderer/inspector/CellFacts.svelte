<!-- @component The values of the picked cell and of its board; until one is picked, of the cell that broke last. -->
<script lang="ts">
  import { placeOf } from '@core/mechanics/grid';
  import { knotMeasureOf } from '@core/results/knot-measure';
  import { t } from '../locales/inspector';
  import { say } from '../locales/language.svelte';
  import { formatNumber, formatPercent } from '../locales/numbers';
  import { Badge, Symbol } from '../ui';
  import type { Inspection } from './inspection.svelte';
  import { knotRatioTitle } from './legend';
  import { hasYielded, valueAt } from './playback';

  let { inspection }: { inspection: Inspection } = $props();
  const { beam, mesh, moment, picked, lastCrack } = $derived(inspection);
  const { cells, wood, outcome } = $derived(beam);
  const cell = $derived(picked ?? lastCrack);
  const { row, column, strip } = $derived(placeOf(mesh, cell));
  const crack = $derived(outcome.cracks.findIndex((candidate) => candidate.cell === cell));
  const isCrushed = $derived(cell === lastCrack && outcome.ending === 'compression');
  const board = $derived(wood.boards[wood.board[cell]]);
  const { short: ratio, meaning } = $derived(knotMeasureOf(beam.product));

  const stress = $derived(valueAt(moment, 'stress', cell));
  const utilisation = $derived(valueAt(moment, 'utilisation', cell));
  /** In segment timber and in thick lamellae, bending within a cell adds to its utilisation. */
  const byBending = $derived(
    stress > 0 ? Math.round(100 * (utilisation - stress / cells.tensileStrength[cell])) / 100 : 0,
  );

  type Fact = [name: string, value: number | undefined, decimals: number, unit?: string];
  const cellFacts: Fact[] = $derived([
    ['f_{t}', cells.tensileStrength[cell], 1, 'N/mm²'],
    ['E_{t}', cells.tensileModulus[cell], 0, 'N/mm²'],
    ['f_{c}', cells.compressiveStrength[cell], 1, 'N/mm²'],
    ['E_{c}', cells.compressiveModulus[cell], 0, 'N/mm²'],
    ['f_{m}', cells.bendingStrength?.[cell], 1, 'N/mm²'],
  ]);
  const boardFacts: Fact[] = $derived([
    [t('length'), board.length / 1000, 2, 'm'],
    ['E_{stat}', board.staticModulus, 0, 'N/mm²'],
    ['ρ_{0}', board.density, 0, 'kg/m³'],
    ['E_{dyn}', board.dynamicModulus, 0, 'N/mm²'],
    [t('largestKnot', { ratio }), board.largestKnotRatio, 2],
  ]);
</script>

{#snippet list(facts: Fact[])}
  {#each facts.filter(([, value]) => value !== undefined) as [name, value, decimals, unit] (name)}
    <div>
      <dt class="muted"><Symbol text={name} /></dt>
      <dd>{formatNumber(value, decimals)} <span class="unit muted">{unit}</span></dd>
    </div>
  {/each}
{/snippet}

<section aria-label={t('cell')}>
  <div class="heading">
    <h2>{t(picked === null ? 'failedCell' : 'cell')}</h2>
    {#if cells.isJoint[cell]}<Badge tone="warning">{t('joint')}</Badge>{/if}
    {#if crack >= 0}<Badge tone="danger">
        {t(isCrushed ? 'crushed' : 'crackNumber', { number: crack + 1 })}
      </Badge>{/if}
    {#if hasYielded(moment, cell)}<Badge tone="accent">{t('yielded')}</Badge>{/if}
  </div>
  <p class="small muted" aria-live="polite">
    {t('place', {
      lamella: row + 1,
      hasStrips: mesh.strips > 1,
      strip: strip + 1,
      from: formatNumber((column * mesh.cellLength) / 1000, 2),
      to: formatNumber(((column + 1) * mesh.cellLength) / 1000, 2),
    })}
  </p>
  <dl>
    <div>
      <dt class="muted"><i>σ</i></dt>
      <dd>{formatNumber(stress, 1)} <span class="unit muted">N/mm²</span></dd>
    </div>
    <div>
      <dt class="muted">{t('utilisation')}</dt>
      <dd>{formatPercent(Math.abs(utilisation))}</dd>
    </div>
    {@render list(cellFacts)}
    <div class="wide" title={meaning && say(meaning)}>
      <dt class="muted">{knotRatioTitle(beam)}</dt>
      <dd>{formatNumber(wood.knotRatio[cell], 2)}</dd>
    </div>
  </dl>
  {#if byBending > 0}
    <p class="small muted">
      {t('tensionAndBending', {
        tension: formatPercent(utilisation - byBending),
        bending: formatPercent(byBending),
      })}
    </p>
  {/if}
  <h3 class="truncate">
    {t(mesh.strips > 1 ? 'stripPiece' : 'boardNumber', { number: wood.board[cell] + 1 })}
    <span class="muted">· {board.grade}</span>
  </h3>
  <dl>{@render list(boardFacts)}</dl>
</section>

<style>
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
  }
  h2 {
    margin-right: auto;
    font-size: var(--text-body);
  }
  h3 {
    margin-top: var(--space-2);
    font-size: 12.5px;
  }
  h3 span {
    font-weight: 400;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0 var(--space-5);
    margin-top: 3px;
    font-size: 12.5px;
    font-variant-numeric: tabular-nums;
  }
  dl div {
    display: flex;
    justify-content: space-between;
    white-space: nowrap;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .unit {
    font-size: 11px;
  }
</style>
