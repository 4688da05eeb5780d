<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import { calculatorGroups } from '@core/formulas/calculators';
  import { t } from '../locales/calculators';
  import { say } from '../locales/language.svelte';
  import { navigation } from '../navigation.svelte';

  let { shown }: { shown: string } = $props();
</script>

<nav class="no-print" aria-label={t('calculators')}>
  {#each calculatorGroups as { title, calculators } (title.en)}
    <p class="muted small">{say(title)}</p>
    <ul aria-label={say(title)}>
      {#each Object.entries(calculators) as [id, calculator] (id)}
        <li>
          <button
            type="button"
            aria-current={id === shown}
            onclick={() => navigation.replace({ screen: 'calculators', id })}
            {@attach (button) => void (id === shown && button.scrollIntoView({ block: 'nearest' }))}
          >
            {say(calculator.title)}
          </button>
        </li>
      {/each}
    </ul>
  {/each}
  <p class="muted small">{t('onTables')}</p>
  <ul aria-label={t('onTables')}>
    {#each ['sampleValues', 'regression', 'bendingFree'] as const as key (key)}
      <li>
        <button
          type="button"
          title={t('opensTestData')}
          onclick={() => navigation.go({ screen: 'test-data' })}
        >
          {t(key)}
          <ArrowUpRight size={14} aria-hidden="true" />
        </button>
      </li>
    {/each}
  </ul>
</nav>

<style>
  nav {
    overflow: auto;
    padding: 0 var(--space-2) var(--space-3);
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  p {
    padding: var(--space-3) var(--space-2) 2px;
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    padding: 5px var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    line-height: 1.3;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--surface-sunken);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
