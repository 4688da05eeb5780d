<!-- @component Whether the layup reaches its class, what governs, and what the standard's own rules give. -->
<script lang="ts">
  import { classNotes, standardAnswer } from '@core/results/class-notes';
  import {
    classColumns,
    classHeadline,
    classQuestion,
    classReasons,
    classRows,
    classWords,
  } from '@core/results/class-words';
  import { jointAnswers, jointQuestion } from '@core/results/joint-answer';
  import type { Run } from '@core/results/run';
  import { verdictsFor } from '@core/results/verdicts';
  import Fold from '../form/Fold.svelte';
  import { locale, say } from '../locales/language.svelte';
  import { t } from '../locales/sweeps';
  import { Badge, Card, Symbol, Table } from '../ui';

  let { run, caseIndex }: { run: Run; caseIndex: number } = $props();
  const { targetClass } = $derived(run.study);
  const { shown, detailed } = $derived(verdictsFor(run, caseIndex));
  const joints = $derived(jointAnswers(run, locale.language));
  const colours = { yes: 'var(--success)', no: 'var(--danger)', 'not-sure': 'var(--warning)' };
</script>

{#if detailed}
  {@const { check, label, depth } = detailed}
  <Card>
    <div class="answers figures" role="group" aria-labelledby="class-question">
      <div class="row">
        <h2 id="class-question" class="muted small">{say(classQuestion(targetClass))}</h2>
        {#if run.status !== 'done'}<Badge tone="warning">{t('provisional')}</Badge>{/if}
      </div>
      {#each shown as verdict, i (i)}
        <p>
          {#if say(verdict.label)}<span class="muted">{say(verdict.label)}:</span>{/if}
          <strong style:color={colours[verdict.check.verdict]}>
            {say(classHeadline(verdict.check, targetClass))}
          </strong>
          {say(classReasons(verdict.check))}
        </p>
        <p>{say(standardAnswer(verdict.check))}</p>
      {/each}
    </div>
    {#if targetClass && joints.length > 0}
      <div class="answers figures" role="group" aria-labelledby="joint-question">
        <h2 id="joint-question" class="muted small">{say(jointQuestion(targetClass))}</h2>
        {#each joints as line, i (i)}<p>{line}</p>{/each}
      </div>
    {/if}
    <Fold title={say(classWords.details)}>
      <div class="details stack">
        <Table
          label={say(classWords.title)}
          rows={classRows(check)}
          columns={[
            { heading: [check.strengthClass, say(label)].filter(Boolean).join(' · '), words: true },
            ...classColumns.map((key) => ({
              heading: say(classWords[key]),
              value: (row: ReturnType<typeof classRows>[number]) => say(row[key]),
            })),
          ]}
        >
          {#snippet cell({ name })}<Symbol text={say(name)} />{/snippet}
        </Table>
        {#each classNotes(check, depth) as paragraph, i (i)}<p class="muted small">
            <Symbol text={say(paragraph)} />
          </p>{/each}
      </div>
    </Fold>
  </Card>
{/if}

<style>
  .answers {
    display: grid;
    gap: 2px;
  }
  h2 {
    font-weight: 500;
  }
  strong {
    font-size: var(--text-large);
  }
  .details {
    max-width: 860px;
  }
</style>
