<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../locales/setup';
  import { Button } from '../../ui';

  let { labels, onremove }: { labels: string[]; onremove: (index: number) => void } = $props();
</script>

<ul>
  {#each labels as name, at (at)}
    <li class="small">
      <span>{name}</span>
      <Button small variant="ghost" icon={X} label={t('remove', { name })} onclick={() => onremove(at)} />
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin: 0;
    padding: 0;
  }
  span {
    padding-block: 3px;
  }
  li {
    display: flex;
    align-items: center;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
</style>
