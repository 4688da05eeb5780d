<!-- @component Errors or warnings, each with its place. Shows nothing where there are none. -->
<script lang="ts">
  import type { Problem } from '@core/errors';
  import { say } from '../locales/language.svelte';
  import Notice from './Notice.svelte';

  interface Props {
    problems: Problem[];
    tone?: 'danger' | 'warning';
    /** Puts a place into the user's words. */
    nameOf?: (place: string) => string;
  }
  let { problems, tone = 'danger', nameOf = (place) => place }: Props = $props();
  const mostShown = 8;
</script>

{#if problems.length > 0}
  <Notice {tone}>
    {#each problems.slice(0, mostShown) as { place, message }, i (i)}
      <p>
        {#if place}<strong>{nameOf(place)}:</strong>{/if}
        {say(message)}
      </p>
    {/each}
    {#if problems.length > mostShown}<p>… +{problems.length - mostShown}</p>{/if}
  </Notice>
{/if}
