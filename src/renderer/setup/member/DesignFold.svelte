<!-- @component What only the code checks of a member need. -->
<script lang="ts">
  import { productOf } from '@core/products';
  import { usualBearingLength, usualDesign, type DesignInput } from '@core/products/kit/design';
  import { designFields, designValueFields } from '@core/products/kit/design-fields';
  import { strengthClassNames } from '@core/standards/en14080-classes';
  import Fold from '../../form/Fold.svelte';
  import { messageAt } from '../../form/form';
  import Input from '../../form/Input.svelte';
  import NumberList from '../../form/NumberList.svelte';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/member-checks';
  import { t as setup } from '../../locales/setup';
  import { Select } from '../../ui';
  import { useEditor } from '../editor.svelte';

  const editor = useEditor();
  const { bearingLengths = [], design = {} } = $derived((editor.get('test') ?? {}) as DesignInput);
  const isChanged = $derived(bearingLengths.length + Object.keys(design).length > 0);
  const { name, absent } = designValueFields.strengthClass;
  const unnamed = $derived(absent && productOf(editor.product).classes ? say(absent) : t('noClass'));
</script>

<Fold
  title={say(designFields.design.name)}
  badge={isChanged && setup('changed')}
  open={bearingLengths.length > 1}
>
  <p class="muted small">{t('about')}</p>
  <div class="grid" style:--column="190px">
    <div data-place="test.bearingLengths">
      <NumberList
        unit="mm"
        label={t('lengths')}
        hint={editor.note('test.bearingLengths') ?? t('lengthsHint')}
        error={messageAt(editor.errors, 'test.bearingLengths')}
        placeholder={String(usualBearingLength)}
        values={bearingLengths}
        onchange={(lengths) => editor.set('test.bearingLengths', lengths.length > 0 ? lengths : undefined)}
      />
    </div>
    <div data-place="test.design.strengthClass">
      <Select
        label={say(name)}
        hint={editor.note('test.design.strengthClass')}
        error={messageAt(editor.errors, 'test.design.strengthClass')}
        options={[
          { value: undefined, label: unnamed },
          ...strengthClassNames.map((value) => ({ value, label: value })),
        ]}
        value={design.strengthClass}
        onchange={(chosen) => editor.set('test.design.strengthClass', chosen)}
      />
    </div>
    <Input path="test.design.serviceClass" placeholder={usualDesign.serviceClass} />
    <Input path="test.design.loadDuration" placeholder={usualDesign.loadDuration} />
    <Input
      path="test.design.materialFactor"
      placeholder={usualDesign.materialFactor}
      hint={t('materialFactorHint')}
    />
    <Input path="test.design.crackFactor" placeholder={usualDesign.crackFactor} hint={t('crackFactorHint')} />
    <Input
      path="test.design.allowedDeformation"
      placeholder={usualDesign.allowedDeformation}
      hint={t('deformationHint')}
    />
  </div>
</Fold>
