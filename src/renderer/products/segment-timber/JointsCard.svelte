<script lang="ts">
  import { jointStrengthField } from '@core/study/cases';
  import Input from '../../form/Input.svelte';
  import JointStrength from '../../form/JointStrength.svelte';
  import { t } from '../../locales/setup';
  import { Card } from '../../ui';
  import { useStudyForm } from '../kit/study-form';

  const editor = useStudyForm();
</script>

<Card title={t('joints')}>
  <div class="grid">
    <Input path="joints.method" />
    {#if editor.matters('joints.factor')}<Input path="joints.factor" />{/if}
  </div>
  {#if editor.isSwept(jointStrengthField) && editor.get(jointStrengthField) === undefined}
    <p class="muted">{t('jointsSwept')}</p>
  {:else}
    <JointStrength path={jointStrengthField} />
  {/if}
</Card>
