<!-- @component What the standard offers to start from, and to aim at. -->
<script lang="ts">
  import { Card } from '../../ui';
  import { useStudyForm } from '../kit/study-form';
  import StandardLayup from './StandardLayup.svelte';
  import TargetClass from './TargetClass.svelte';

  const editor = useStudyForm();
</script>

{#if !editor.variant}
  <Card>
    <div class="grid"><StandardLayup /><TargetClass /></div>
  </Card>
{/if}
