<!-- @component Chooses between a whole cumulative curve and its lower end. The value is the top, in percent. -->
<script lang="ts">
  import { t } from '../../locales/results';
  import { Segmented } from '../../ui';

  let { value = $bindable() }: { value: number } = $props();
  const options = $derived([
    { value: 100, label: t('whole') },
    { value: 15, label: t('tail') },
  ]);
</script>

<Segmented label={t('part')} {options} bind:value />
