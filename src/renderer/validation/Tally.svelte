<script lang="ts">
  import type { Verdict } from '@core/validation/report';
  import { t } from '../locales/validation';
  import { Badge } from '../ui';

  let { tally }: { tally: Record<Verdict, number> } = $props();
  const judged = $derived(tally.holds + tally.misses);
</script>

<span class="row">
  {#if judged > 0}<Badge tone={tally.misses === 0 ? 'success' : 'neutral'}>
      {t('holding', { holds: tally.holds, judged })}
    </Badge>{/if}
  {#if tally.misses > 0}<Badge tone="danger">{t('missing', { count: tally.misses })}</Badge>{/if}
  {#if tally['not-run'] > 0}<Badge tone="warning">{t('open', { count: tally['not-run'] })}</Badge>{/if}
</span>
