<!-- @component A beam as built: what was measured of some of its lamellae. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { KnownLamella } from '@core/products/glulam/timber/layup-schema';
  import Fold from '../../form/Fold.svelte';
  import { messageAt } from '../../form/form';
  import Input from '../../form/Input.svelte';
  import NumberList from '../../form/NumberList.svelte';
  import Optional from '../../form/Optional.svelte';
  import Rows from '../../form/Rows.svelte';
  import { t } from '../../locales/model-options';
  import { navigation } from '../../navigation.svelte';
  import { Button } from '../../ui';
  import { useStudyForm } from '../kit/study-form';

  const editor = useStudyForm();
  const known = $derived((editor.get('knownLamellae') ?? []) as KnownLamella[]);

  function add() {
    const lamella = Math.max(0, ...known.map((each) => each.lamella || 0)) + 1;
    editor.set('knownLamellae', [...known, { lamella, boards: [] }]);
  }
</script>

<p class="muted small">{t('knownHint')}</p>
{#each known as { lamella, joints, boards = [], knots }, index (index)}
  {@const path = `knownLamellae.${index}`}
  {@const counts = { boards: boards.length, joints: joints?.length ?? -1, knots: knots?.length ?? -1 }}
  <Fold
    title={t('knownSummary', { lamella: lamella || '?', ...counts })}
    open={!joints && !knots && boards.length === 0}
  >
    <div class="row head">
      <Input path="{path}.lamella" hint={t('lamellaHint')} />
      <Button small icon={Trash} onclick={() => editor.set('knownLamellae', known.toSpliced(index, 1))}>
        {t('removeLamella')}
      </Button>
    </div>
    <Optional path="{path}.joints" label={t('jointsKnown')} first={[]}>
      <NumberList
        unit="mm"
        label={t('jointPlaces')}
        placeholder={t('noJoints')}
        error={messageAt(editor.errors, `${path}.joints`)}
        values={joints ?? []}
        onchange={(places) => editor.set(`${path}.joints`, places)}
      />
    </Optional>
    <Rows path="{path}.boards" add={t('addBoard')} blank={{ at: 0 }} />
    <Optional path="{path}.knots" label={t('knotsKnown')} first={[]}>
      <Rows path="{path}.knots" add={t('addKnot')} blank={{ at: 0, knotRatio: 0.2 }} />
    </Optional>
  </Fold>
{/each}
<div class="row" data-place="knownLamellae">
  <Button small icon={Plus} onclick={add}>{t('addLamella')}</Button>
  <Button small variant="ghost" onclick={() => navigation.go({ screen: 'test-data' })}>
    {t('importKnown')}
  </Button>
</div>

<style>
  .head {
    justify-content: space-between;
  }
</style>
