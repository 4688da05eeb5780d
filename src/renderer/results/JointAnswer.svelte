<script lang="ts">
  import { jointBendingRatio } from '@core/formulas/joint-strength';
  import type { JointRequirement, Run } from '@core/results/run';
  import { strengthClasses } from '@core/results/strength-class';
  import { curveLabel } from '@core/results/sweep-curves';
  import { jointStrengthField } from '@core/study/cases';
  import { say } from '../locales/language.svelte';
  import { formatExact, formatNumber } from '../locales/numbers';
  import { t as words } from '../locales/results';
  import { t } from '../locales/sweeps';
  import { Badge, Card } from '../ui';

  let { run }: { run: Run } = $props();
  const { targetClass } = $derived(run.study);

  function answer({
    cases,
    verdict,
    tensileStrength,
    interval: [low, high],
    targetStrength,
  }: JointRequirement) {
    const tried = cases.map((index) => formatExact(Number(run.cases[index].swept[jointStrengthField])));
    const [least, most] = [tried[0], tried[tried.length - 1]];
    return t(verdict, {
      least,
      most,
      target: formatNumber(targetStrength, 1),
      tension: formatNumber(tensileStrength, 1),
      bending: formatNumber(tensileStrength && tensileStrength * jointBendingRatio, 1),
      interval: words('range', {
        low: low === null ? t('below', { value: least }) : formatNumber(low, 1),
        high: high === null ? t('above', { value: most }) : formatNumber(high, 1),
      }),
    });
  }
</script>

{#if targetClass && run.jointRequirements.length > 0}
  <Card>
    <div class="answers figures" role="group" aria-labelledby="joint-question">
      <div class="row">
        <h2 id="joint-question" class="muted small">{t('question', { name: targetClass })}</h2>
        {#if run.status !== 'done'}<Badge tone="warning">{t('provisional')}</Badge>{/if}
      </div>
      {#each run.jointRequirements as requirement, i (i)}
        {@const first = run.cases[requirement.cases[0]]}
        <p>
          {#if requirement.label}<span class="muted">{say(curveLabel(first, jointStrengthField))}:</span>{/if}
          <strong>{answer(requirement)}</strong>
          {#if !requirement.modulusReached}
            <span class="missed">
              {t('modulusMissed', { modulus: strengthClasses[targetClass].modulus })}
            </span>
          {/if}
        </p>
      {/each}
    </div>
  </Card>
{/if}

<style>
  .answers {
    display: grid;
    gap: 2px;
    margin-block: -4px;
  }
  h2 {
    font-weight: 500;
  }
  strong {
    font-size: var(--text-large);
  }
  .missed {
    display: block;
    color: var(--warning);
  }
</style>
