<!-- @component One case as it will be tested, with the study's problems and the time it will take. -->
<script lang="ts">
  import { isWithin } from '@core/base/paths';
  import { productOf } from '@core/products';
  import { caseLabel } from '@core/study/describe';
  import { gatherWarnings } from '@core/study/warnings';
  import SectionDrawing from '../drawings/SectionDrawing.svelte';
  import TestDrawing from '../drawings/TestDrawing.svelte';
  import ProblemList from '../form/ProblemList.svelte';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/setup';
  import { Card, Select } from '../ui';
  import { useEditor } from './editor.svelte';
  import Estimate from './Estimate.svelte';

  const editor = useEditor();
  const { drawnPlan, layout } = $derived(editor);
  const cases = $derived(drawnPlan?.cases ?? []);
  const warnings = $derived(gatherWarnings(editor.plan?.cases.map((each) => each.layout.warnings) ?? []));
  const notices = $derived(Math.min(warnings.length + editor.problems.length, 2));
  let height = $state(600);

  function showWarning(place: string, index: number) {
    const [caseIndex] = warnings[index].cases;
    const variant = editor.draft.variants?.findIndex(({ label }) => label === cases[caseIndex].variant) ?? -1;
    const changed = Object.keys(editor.draft.variants?.[variant]?.set ?? {}).some((path) =>
      isWithin(place, path),
    );
    void editor.reveal(changed ? `variants.${variant}.set.${place}` : place);
    editor.chosenCase = caseIndex;
  }
</script>

<aside class="stack" aria-label={t('preview')} bind:clientHeight={height}>
  <Estimate />
  <ProblemList tone="danger" problems={editor.problems} onpick={(place) => editor.reveal(place)} />
  {#if layout}
    <Card>
      {#if cases.length > 1}
        <Select
          label={t('caseDrawn')}
          hideLabel
          options={cases.map((each, value) => ({
            value,
            label: t('caseOf', { number: value + 1, count: cases.length, label: say(caseLabel(each)) }),
          }))}
          bind:value={() => editor.caseIndex, (index) => (editor.chosenCase = index)}
        />
      {/if}
      <div class:stale={!editor.plan}>
        <SectionDrawing
          {layout}
          trapezoids={drawnPlan && productOf(drawnPlan.study.product).trapezoids?.(layout.mesh)}
          height={Math.min(
            Math.max(
              height -
                (cases.length > 1 ? 333 : 291) -
                56 * notices -
                (layout.loading.kind === 'member' ? 130 : 0),
              200,
            ),
            420,
          )}
        />
        <TestDrawing {layout} />
      </div>
      <p class="muted small">
        {editor.plan ? t('snapped', { length: layout.mesh.cellLength }) : t('lastGood')}
      </p>
    </Card>
  {/if}
  <ProblemList tone="warning" problems={warnings} onpick={showWarning} />
</aside>

<style>
  aside {
    position: relative;
    overflow-y: auto;
    padding-bottom: var(--space-4);
  }
  .stale {
    filter: grayscale(1);
  }
</style>
