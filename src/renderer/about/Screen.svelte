<script lang="ts">
  import icon from '@resources/icons/icon.svg';
  import { citation, noSubstituteForTesting, publications } from '@core/base/publications';
  import ownLicence from '../../../LICENSE?raw';
  import { api } from '../api.svelte';
  import Fold from '../form/Fold.svelte';
  import { t } from '../locales/about';
  import { say } from '../locales/language.svelte';
  import { Card } from '../ui';
  import CommandLine from './CommandLine.svelte';
  import LicenceText from './LicenceText.svelte';
</script>

<div class="page">
  <header>
    <img src={icon} alt="" width="72" height="72" />
    <div>
      <h1>Glulab</h1>
      <p>{t('purpose')}</p>
      <p class="muted">{say(noSubstituteForTesting)} {t('offline')}</p>
    </div>
  </header>

  <Card>
    {#await api.app.info() then { version, electron, archiveFile }}
      <dl class="facts">
        <dt>{t('version')}</dt>
        <dd>{version} <span class="muted">· Electron {electron}</span></dd>
        <dt>{t('archive')}</dt>
        <dd>{archiveFile}</dd>
      </dl>
    {/await}
    <LicenceText name={t('licence')} note="MIT" text={ownLicence} />
  </Card>

  {#await api.app.commandLine() then commandLine}
    <CommandLine {...commandLine} />
  {/await}

  <Card title={t('sources')} subtitle={t('sourcesNote')}>
    {#each Object.values(publications) as publication (publication.title)}
      <div>
        <p><strong>{citation(publication)}:</strong> <cite lang="de">{publication.title}</cite></p>
        <p class="muted small">{say(publication.use)}</p>
      </div>
    {/each}
  </Card>

  <Card title={t('libraries')} subtitle={t('librariesNote')}>
    {#await api.app.licences() then licences}
      <Fold title={t('packages', { count: licences.length })}>
        <div>
          {#each licences as { name, version, identifier, text } (name + version)}
            <LicenceText {name} note={[version, identifier].filter(Boolean).join(' · ')} {text} />
          {/each}
        </div>
      </Fold>
    {/await}
  </Card>
</div>

<style>
  .page {
    max-width: 900px;
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    margin-top: var(--space-2);
  }
  cite {
    font-style: normal;
  }
</style>
