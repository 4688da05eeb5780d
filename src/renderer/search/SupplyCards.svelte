<script lang="ts">
  import type { Search } from '@core/search/schema';
  import { useForm } from '../form/form';
  import JointBending from '../form/JointBending.svelte';
  import JointStrength from '../form/JointStrength.svelte';
  import Optional from '../form/Optional.svelte';
  import ProblemAt from '../form/ProblemAt.svelte';
  import Rows from '../form/Rows.svelte';
  import { t } from '../locales/search';
  import { Card } from '../ui';

  const form = useForm();
  const supply = $derived((form.get('supply') ?? []) as Search['supply']);
  const offered = ['T14', 'T18', 'T22', 'T24', 'T26', 'T28', 'T30'];
  const unused = $derived(offered.find((name) => !supply.some(({ grade }) => grade === name)) ?? offered[0]);
  const grade = $derived(supply.at(-1)?.grade ?? unused);
  const present = $derived({
    zones: [{ grade, lamellae: form.get('section.lamellae') }],
    jointStrength: (form.get('joints') as Search['joints'] | undefined)?.at(-1)?.tensileStrength,
  });
</script>

{#snippet inBending(quality: string, label: string)}
  <JointBending path="{quality}.tensileStrength" {label} hideLabel />
{/snippet}

<Card title={t('supply')} subtitle={t('supplyHint')}>
  <Rows path="supply" add={t('addGrade')} blank={{ grade: unused }} />
  <ProblemAt path="supply" />
</Card>
<Card title={t('joints')} subtitle={t('jointsHint')}>
  <Rows
    path="joints"
    add={t('addJoint')}
    blank={{ price: 0 }}
    lead={{ heading: t('jointBending'), cell: inBending }}
  />
</Card>
<Card title={t('present')}>
  <Optional path="present" label={t('compare')} first={present}>
    <p class="muted small">{t('presentHint')}</p>
    <Rows path="present.zones" add={t('addZone')} blank={{ grade, lamellae: 2 }} />
    <ProblemAt path="present.zones" />
    <JointStrength path="present.jointStrength" />
  </Optional>
</Card>
