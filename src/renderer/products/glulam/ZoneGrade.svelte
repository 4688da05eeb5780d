<!-- @component A zone's grade, with what its boards give under the study's model and the zone's own limits. -->
<script lang="ts">
  import type { GlulamInput } from '@core/products/glulam/schema';
  import type { Zone } from '@core/products/glulam/timber/layup-schema';
  import { jointStrengthField } from '@core/study/cases';
  import Input from '../../form/Input.svelte';
  import { say } from '../../locales/language.svelte';
  import { formatNumber, formatPercent } from '../../locales/numbers';
  import { t } from '../../locales/setup';
  import { useStudyForm } from '../kit/study-form';
  import { Sampling } from './sampling.svelte';

  let { zone, path, label }: { zone: Zone; path: string; label: string } = $props();
  const editor = useStudyForm();

  const boards = new Sampling(() => {
    const grade = editor.grades.find(({ name }) => name === zone.grade);
    const material = (editor.plan?.cases[editor.caseIndex].input as GlulamInput | undefined)?.material;
    return (
      grade && material && { grade, options: { material, sorting: zone.sorting, count: 4000, drawn: 0 } }
    );
  });

  /** What the joints would reach by their boards alone says nothing once their strength is given. */
  const jointsAreOwn = $derived(
    [`${path}.jointStrength`, jointStrengthField, 'joints.factor'].every(
      (field) => editor.get(field) === undefined && !editor.isSwept(field),
    ),
  );

  const figures = $derived.by(() => {
    // The line keeps its room, so that nothing jumps when the figures come.
    if (!boards.sample || !editor.plan) return '\u00a0';
    const { tensileStrength, meanModulus, jointQ05, yield: share } = boards.sample;
    const values = [
      `f_{t,0,l,k} ${formatNumber(tensileStrength)}`,
      `E_{t,0,l,mean} ${formatNumber(Math.round(meanModulus / 100) * 100)}`,
      ...(jointsAreOwn ? [`f_{t,j,k} ${formatNumber(jointQ05)}`] : []),
    ];
    const text = t('simulated', { values: values.join(' · ') });
    return share < 1 ? `${text} · ${t('zoneYield', { share: formatPercent(share) })}` : text;
  });
  const [problem] = $derived(boards.problems);
</script>

<Input path="{path}.grade" {label} hint={figures} warning={problem && say(problem.message)} />
