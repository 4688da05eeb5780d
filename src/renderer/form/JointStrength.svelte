<!-- @component The joints' characteristic strength, typed as a tensile or as a bending strength. -->
<script lang="ts">
  import { jointBendingRatio } from '@core/formulas/joint-strength';
  import { t } from '../locales/setup';
  import Input from './Input.svelte';
  import JointBending from './JointBending.svelte';

  let { path }: { path: string } = $props();
</script>

<div class="grid">
  <Input {path} hint={t('tensileHint')} />
  <JointBending {path} label={t('jointBending')} hint={t('bendingHint', { ratio: jointBendingRatio })} />
</div>
