<script lang="ts">
  import { on } from 'svelte/events';
  import { t } from '../locales/help';
  import { locale } from '../locales/language.svelte';
  import { navigation } from '../navigation.svelte';
  import { highlight } from './highlight';
  import type { Page } from './pages';
  import { render } from './render';
  import './article.css';

  let { page, anchor, words }: { page: Page; anchor?: string; words: string[] } = $props();

  function follow(event: MouseEvent) {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    navigation.go({ screen: 'help', page: `${link.dataset.page}${link.getAttribute('href')}` });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section tabindex="0" aria-label={page.title}>
  {#if locale.language === 'de' && page.language === 'en'}<p class="muted small">{t('english')}</p>{/if}
  <article
    class="manual"
    lang={page.language}
    {@attach (article) => on(article, 'click', follow)}
    {@attach (article) => highlight(article, words)}
    {@attach () => void (anchor && document.getElementById(anchor)?.scrollIntoView())}
  >
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the project's own docs, never a user's text -->
    {@html render(page)}
  </article>
</section>

<style>
  section {
    overflow-y: auto;
    height: 100%;
    padding: var(--space-5) var(--space-6) var(--space-6);
    outline-offset: -2px;
    background: var(--surface);
  }
  p {
    margin-bottom: var(--space-2);
  }
</style>
