<script lang="ts">
  import type { Zone } from '@core/products/glulam/timber/layup-schema';
  import { zoneNames } from '@core/products/kit/zone-names';
  import { zoneFill } from '@core/report/plots/zone-fill';
  import Input from '../../form/Input.svelte';
  import Inputs from '../../form/Inputs.svelte';
  import { tidy } from '../../form/scale';
  import { say } from '../../locales/language.svelte';
  import { formatPercent } from '../../locales/numbers';
  import { t } from '../../locales/setup';
  import { navigation } from '../../navigation.svelte';
  import { Menu } from '../../ui';
  import { thicknessOf, useStudyForm } from '../kit/study-form';
  import { lamellaeIn, type Rezoning } from './layups';
  import ZoneGrade from './ZoneGrade.svelte';

  interface Props {
    zones: Zone[];
    index: number;
    onreorder: (origins: Rezoning['origins']) => void;
  }
  let { zones, index, onreorder }: Props = $props();
  const editor = useStudyForm();
  const zone = $derived(zones[index]);
  const path = $derived(`section.zones.${index}`);
  const order = $derived<Rezoning['origins']>([...zones.keys()]);
  const isTop = $derived(index === zones.length - 1);
  const name = $derived(say(zoneNames(zones.length)[index]));
  const depth = $derived(tidy(zone.lamellae * thicknessOf(editor)));
  const size = $derived(
    zones.length > 1 && depth > 0
      ? t('zoneSize', { depth, share: formatPercent(zone.lamellae / lamellaeIn(zones)) })
      : undefined,
  );
  const hasOwnRules = $derived(zone.sorting !== undefined || zone.jointStrength !== undefined);
  const swap = (other: number) => onreorder(order.with(index, other).with(other, index));

  const items = $derived([
    { label: t('addAbove'), run: () => onreorder(order.toSpliced(index + 1, 0, null)) },
    { label: t('addBelow'), run: () => onreorder(order.toSpliced(index, 0, null)) },
    { label: t('moveUp'), disabled: isTop, run: () => swap(index + 1) },
    { label: t('moveDown'), disabled: index === 0, run: () => swap(index - 1) },
    {
      label: t(hasOwnRules ? 'dropZoneRules' : 'addZoneRules'),
      run: () =>
        editor.setAll({
          [`${path}.sorting`]: hasOwnRules ? undefined : {},
          [`${path}.jointStrength`]: undefined,
        }),
    },
    {
      label: t('showGrade'),
      disabled: !editor.library.some(({ name }) => name === zone.grade),
      run: () => navigation.go({ screen: 'grades', name: zone.grade }),
    },
    {
      label: t('removeZone'),
      danger: true,
      disabled: zones.length === 1,
      run: () => onreorder(order.toSpliced(index, 1)),
    },
  ]);
</script>

<div class="zone" role="group" aria-label={name} style:--fill={zoneFill(zones, zone.grade)}>
  <ZoneGrade {zone} {path} label={t('gradeOfZone', { name, zones: zones.length })} />
  <Input path="{path}.lamellae" hint={size} />
  <div class="menu"><Menu variant="ghost" label={t('zoneMenu', { name })} {items} /></div>
  {#if hasOwnRules}
    <div class="stack rules">
      <Inputs path="{path}.sorting" titled />
      <Input path="{path}.jointStrength" />
    </div>
  {/if}
</div>

<style>
  .zone {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) 130px auto;
    gap: var(--space-2) var(--space-3);
    padding-left: 20px;
  }
  .zone::before {
    position: absolute;
    inset: 2px auto 0 0;
    width: 8px;
    border: 1px solid var(--wood-edge);
    border-radius: 2px;
    background: var(--fill);
    content: '';
  }
  .menu {
    padding-top: 21px;
  }
  .rules {
    grid-column: 1 / 3;
  }
</style>
