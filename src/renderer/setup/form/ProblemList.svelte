<!-- @component Errors or warnings; each leads to its field. -->
<script lang="ts">
  import type { Problem } from '@core/errors';
  import { fieldName } from '@core/study/describe/names';
  import { say } from '../../locales/language.svelte';
  import { Notice } from '../../ui';
  import { focusField, useForm } from './form';

  interface Props {
    problems: Problem[];
    tone: 'danger' | 'warning';
    onpick?: (place: string, index: number) => void;
  }
  let { problems, tone, onpick = focusField }: Props = $props();
  const form = useForm();
  const mostShown = 4;
</script>

{#if problems.length > 0}
  <Notice {tone}>
    {#each problems.slice(0, mostShown) as { place, message }, at (at)}
      <p>
        {#if place}
          <button type="button" onclick={() => onpick(place, at)}>{say(fieldName(place, form.root))}</button>:
        {/if}
        {say(message)}
      </p>
    {/each}
    {#if problems.length > mostShown}<p>… +{problems.length - mostShown}</p>{/if}
  </Notice>
{/if}

<style>
  button {
    min-height: 24px;
    font-weight: 600;
    text-decoration: underline;
  }
</style>
