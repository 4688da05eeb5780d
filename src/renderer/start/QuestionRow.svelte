<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { t } from '../locales/start';
  import { Button } from '../ui';
  import type { Question } from './questions';

  let { question }: { question: Question } = $props();
  const id = $props.id();
  let busy = $state(false);

  async function ask() {
    if (busy) return;
    busy = true;
    try {
      await question.go();
    } finally {
      busy = false;
    }
  }
</script>

<li>
  <span class="icon"><question.icon size={18} aria-hidden="true" /></span>
  <div>
    <button class="ask" aria-describedby={id} aria-busy={busy} onclick={ask}>{question.label}</button>
    <p {id} class="muted truncate">{busy ? t('busy') : question.hint}</p>
  </div>
  {#each question.others as { label, go } (label)}
    <Button small class="other" onclick={go}>{label}</Button>
  {/each}
  <ChevronRight size={16} aria-hidden="true" />
</li>

<style>
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: 9px var(--space-4);
    color: var(--text-muted);
  }
  li:not(:first-child) {
    border-top: 1px solid var(--border);
  }
  li:hover {
    background: var(--hover);
  }
  .icon {
    display: flex;
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
  }
  div {
    flex: 1;
    min-width: 0;
  }
  .ask {
    color: var(--text);
    font-size: 14.5px;
    font-weight: 600;
    text-align: left;
  }
  /* The whole row takes the click. */
  .ask::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  p {
    font-size: 12.5px;
  }
  li :global(.other) {
    position: relative;
    color: var(--text);
  }
</style>
