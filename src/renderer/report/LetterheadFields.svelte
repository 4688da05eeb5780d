<!-- @component The letterhead of a report. Each change is stored at once. -->
<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { problemsOf } from '@core/base/errors';
  import { letterheadLimits, letterheadWords, type Letterhead } from '@core/report/letterhead';
  import { api } from '../api.svelte';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/report';
  import { Button, TextField } from '../ui';

  interface Props {
    subject: Parameters<typeof api.letterhead.get>[0];
    /** Whether an entry was refused, so that the report does not show what the fields do. */
    refused: boolean;
    onstored: () => void;
  }
  let { subject, refused = $bindable(), onstored }: Props = $props();

  let letterhead = $state<Letterhead>();
  const errors = $state<Partial<Record<keyof Letterhead, string>>>({});

  $effect(() => {
    api.letterhead.get(subject).then(
      (stored) => (letterhead = stored),
      // The screen says why there is no report.
      () => {},
    );
  });

  async function store(key: keyof Letterhead, change: () => Promise<unknown>) {
    try {
      await change();
      errors[key] = undefined;
      onstored();
    } catch (error) {
      const [{ place, message }] = problemsOf(error);
      errors[key] = `${key === 'logo' ? place : say(letterheadWords[key])}: ${say(message)}`;
    }
    refused = Object.entries(errors).some(([each, message]) => message && each !== 'logo');
  }

  const fieldOf = (key: keyof typeof letterheadWords) => ({
    label: say(letterheadWords[key]),
    error: errors[key],
    onchange: (value: string) =>
      store(key, () => api.letterhead.change({ subject, texts: { [key]: value } })),
  });

  const setLogo = (remove: boolean) =>
    store('logo', async () => {
      const logo = await api.letterhead.setLogo({ subject, remove });
      if (letterhead) letterhead.logo = logo;
    });
</script>

{#if letterhead}
  <section aria-label={t('letterhead')}>
    <TextField {...fieldOf('project')} bind:value={letterhead.project} />
    <TextField {...fieldOf('author')} bind:value={letterhead.author} />
    <TextField
      {...fieldOf('company')}
      rows={3}
      placeholder={t('companyHint')}
      bind:value={letterhead.company}
    />
    <div class="logo">
      <Button small icon={ImagePlus} onclick={() => setLogo(false)}>
        {t(letterhead.logo ? 'changeLogo' : 'chooseLogo')}
      </Button>
      {#if letterhead.logo}
        <Button small variant="ghost" icon={Trash} label={t('removeLogo')} onclick={() => setLogo(true)} />
      {/if}
    </div>
    <p class="small" class:error={errors.logo} class:muted={!errors.logo} aria-live="polite">
      {errors.logo ?? t('remembered', { megabytes: letterheadLimits.logoMegabytes })}
    </p>
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: var(--space-2);
  }
  .logo {
    display: flex;
    gap: var(--space-2);
  }
</style>
