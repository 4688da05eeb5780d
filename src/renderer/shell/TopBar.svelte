<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Info from '@lucide/svelte/icons/info';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import { languages } from '@core/base/text';
  import { api } from '../api.svelte';
  import { openHelp } from '../help-topic.svelte';
  import { locale } from '../locales/language.svelte';
  import { t } from '../locales/shell';
  import { navigation } from '../navigation.svelte';
  import { Button, Segmented } from '../ui';

  let { archiveShown = $bindable() }: { archiveShown: boolean } = $props();

  const sections = [
    'start',
    'search',
    'compare',
    'grades',
    'test-data',
    'calculators',
    'validation',
  ] as const;
  const partsOfStudies = ['setup', 'results', 'inspector', 'report'];
  const current = $derived(
    'search' in navigation.route
      ? 'search'
      : partsOfStudies.includes(navigation.route.screen)
        ? 'start'
        : navigation.route.screen,
  );
</script>

<header class="no-print">
  <div class="brand">
    <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
      {#each [3, 8, 13] as y (y)}
        <path d="M1 {y}q9 4 18 0" fill="none" stroke="var(--accent)" stroke-width="3.4" />
      {/each}
    </svg>

    <strong>Glulab</strong>
    <Button
      variant="ghost"
      icon={PanelLeft}
      label={t(archiveShown ? 'hideArchive' : 'showArchive')}
      onclick={() => (archiveShown = !archiveShown)}
    />
    <Button
      variant="ghost"
      icon={ArrowLeft}
      label={t('back')}
      disabled={!navigation.canGoBack}
      onclick={() => navigation.back()}
    />
  </div>
  <nav aria-label={t('screens')}>
    {#each sections as screen (screen)}
      <button
        aria-current={screen === current ? 'page' : undefined}
        onclick={() => navigation.go({ screen })}
      >
        {t(screen)}
      </button>
    {/each}
  </nav>
  <Button variant="ghost" icon={CircleQuestionMark} label={t('help')} onclick={openHelp} />
  <Button variant="ghost" icon={Info} label={t('about')} onclick={() => navigation.go({ screen: 'about' })} />
  <Segmented
    label={t('language')}
    options={languages.map((value) => ({ value, label: value.toUpperCase() }))}
    value={locale.language}
    onchange={(language) => api.app.setSettings({ language })}
  />
</header>

<style>
  header {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-1);
    height: 44px;
    padding-right: var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .brand {
    display: flex;
    align-items: center;
    width: var(--archive-width);
    padding: 0 var(--space-2) 0 var(--space-4);
  }
  strong {
    flex: 1;
    margin-left: var(--space-2);
    font-size: var(--text-large);
    letter-spacing: -0.01em;
  }
  nav {
    display: flex;
    flex: 1;
    gap: 2px;
    padding-left: var(--space-2);
  }
  nav button {
    height: var(--control-height);
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  nav button:hover {
    background: var(--hover);
    color: var(--text);
  }
  nav button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
