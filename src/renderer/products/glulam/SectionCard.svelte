<script lang="ts">
  import Input from '../../form/Input.svelte';
  import ProblemAt from '../../form/ProblemAt.svelte';
  import { t } from '../../locales/setup';
  import { Card, Checkbox, Segmented } from '../../ui';
  import { useStudyForm } from '../kit/study-form';
  import Depth from './Depth.svelte';
  import HeldGrades from './HeldGrades.svelte';
  import { preset, presetNames, presetOf, reordered, zonesOf } from './layups';
  import { rezone } from './rezone';
  import { keepsSymmetry, onBothSides, onTensionSide } from './sweeps';
  import ZoneRow from './ZoneRow.svelte';

  const editor = useStudyForm();
  const zones = $derived(zonesOf(editor));

  function mirror(both: boolean) {
    editor.mirrors = both;
    if (editor.draft.sweep)
      editor.edited.change(both ? onBothSides(editor.draft, zones.length) : onTensionSide(editor.draft));
  }
</script>

<Card title={t('sectionAndLayup')}>
  {#snippet actions()}
    <Segmented
      label={t('layup')}
      options={presetNames.map((value) => ({ value, label: t(value) }))}
      bind:value={() => presetOf(zones), (name) => rezone(editor, preset(name, zones, editor.grades))}
    />
  {/snippet}
  <div class="grid" style:--column="150px">
    <Input path="section.width" />
    <Depth />
    <Input path="section.lamellaThickness" />
  </div>
  <div class="stack" data-place="section.zones">
    {#each [...zones.keys()].reverse() as index (index)}
      <ZoneRow {zones} {index} onreorder={(origins) => rezone(editor, reordered(zones, origins))} />
    {/each}
    <ProblemAt path="section.zones" />
  </div>
  {#if presetOf(zones) === 'combined'}
    <Checkbox label={t('keepSymmetric')} bind:checked={() => keepsSymmetry(editor), mirror} />{/if}
  <HeldGrades />
</Card>
