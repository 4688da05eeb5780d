<script lang="ts">
  import { jointAnswer, jointQuestion, modulusShortfall } from '@core/results/joint-answer';
  import type { Run } from '@core/results/run';
  import { curveLabel } from '@core/results/sweep-curves';
  import { jointStrengthField } from '@core/study/cases';
  import { locale, say } from '../locales/language.svelte';
  import { t } from '../locales/sweeps';
  import { Badge, Card } from '../ui';

  let { run }: { run: Run } = $props();
  const { targetClass } = $derived(run.study);
</script>

{#if targetClass && run.jointRequirements.length > 0}
  <Card>
    <div class="answers figures" role="group" aria-labelledby="joint-question">
      <div class="row">
        <h2 id="joint-question" class="muted small">{say(jointQuestion(targetClass))}</h2>
        {#if run.status !== 'done'}<Badge tone="warning">{t('provisional')}</Badge>{/if}
      </div>
      {#each run.jointRequirements as requirement, i (i)}
        {@const first = run.cases[requirement.cases[0]]}
        <p>
          {#if requirement.label}<span class="muted">{say(curveLabel(first, jointStrengthField))}:</span>{/if}
          <strong>{jointAnswer(run, requirement, locale.language)}</strong>
          <span class="missed">{modulusShortfall(run, requirement, locale.language)}</span>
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
