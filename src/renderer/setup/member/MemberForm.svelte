<!-- @component A real member's length, supports and loads. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { maxLoads, usualUnitWeight, type MemberInput } from '@core/products/kit/member';
  import { memberFields } from '@core/products/kit/member-fields';
  import Control from '../../form/Control.svelte';
  import { messageAt } from '../../form/form';
  import Input from '../../form/Input.svelte';
  import NumberList from '../../form/NumberList.svelte';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/member';
  import { Button, Select } from '../../ui';
  import { useEditor } from '../editor.svelte';
  import DesignFold from './DesignFold.svelte';
  import LoadRow from './LoadRow.svelte';
  import { systemNames, systemOf, systems, type SystemName } from './systems';

  const editor = useEditor();
  const member = $derived(editor.get('test') as MemberInput);
  const loads = $derived(member.loads ?? []);
  /** The supports follow the length, also while it is half typed. */
  let followed = $state<SystemName>();
  const system = $derived(followed ?? systemOf(member));
  const clamps = $derived(
    Object.entries(memberFields.fixed.choices ?? {}).map(([value, name]) => ({ value, label: say(name) })),
  );
  const loadsError = $derived(editor.errors.find(({ place }) => place === 'test.loads'));

  function arrange(name: SystemName | undefined, length = member.length) {
    const { supports, fixed } = name && length ? systems[name](length) : member;
    editor.setAll({ 'test.length': length, 'test.supports': supports, 'test.fixed': fixed });
  }

  function resize(length: unknown) {
    followed = system;
    if (typeof length === 'number') arrange(followed, length);
    else editor.set('test.length', undefined);
  }

  const add = (load: object) => editor.set('test.loads', [...loads, { ...load, action: 'variable' }]);
</script>

<div class="grid" style:--column="190px">
  <Select
    label={t('system')}
    options={[
      ...systemNames.map((value) => ({ value, label: t(value) })),
      ...(system ? [] : [{ value: undefined, label: t('own') }]),
    ]}
    value={system}
    onchange={(name) => arrange(name)}
  />
  <div data-place="test.length" onfocusout={() => member.length && (followed = undefined)}>
    <Control
      spec={memberFields.length}
      label={say(memberFields.length.name)}
      hint={messageAt(editor.warnings, 'test.length') ?? editor.note('test.length') ?? t('lengthHint')}
      error={messageAt(editor.errors, 'test.length')}
      value={member.length}
      onchange={resize}
    />
  </div>
  <div data-place="test.supports">
    <NumberList
      unit="mm"
      label={t('supports')}
      hint={messageAt(editor.warnings, 'test.supports') ?? t('supportsHint')}
      error={messageAt(editor.errors, 'test.supports')}
      values={member.supports ?? []}
      onchange={(places) => editor.set('test.supports', places)}
    />
  </div>
  <div data-place="test.fixed">
    <Select
      label={say(memberFields.fixed.name)}
      options={[{ value: undefined, label: t('noClamp') }, ...clamps]}
      value={member.fixed}
      onchange={(end) => editor.set('test.fixed', end)}
    />
  </div>
</div>

<div class="stack" role="group" aria-label={say(memberFields.loads.name)} data-place="test.loads">
  <h3>{say(memberFields.loads.name)} <span class="muted small">{t('loadsHint')}</span></h3>
  {#each loads as { kind }, index (index)}
    <LoadRow {index} {kind} onremove={() => editor.set('test.loads', loads.toSpliced(index, 1))} />
  {/each}
  {#if loadsError}<p class="error small">{messageAt([loadsError], 'test.loads')}</p>{/if}
  <div class="row">
    <Button
      small
      icon={Plus}
      disabled={loads.length >= maxLoads}
      onclick={() => add({ kind: 'uniform', value: 5 })}
    >
      {t('addUniform')}
    </Button>
    <Button
      small
      icon={Plus}
      disabled={loads.length >= maxLoads}
      onclick={() => add({ kind: 'point', value: 10, at: 150 * Math.round((member.length ?? 0) / 600) })}
    >
      {t('addPoint')}
    </Button>
  </div>
  <div class="row weight">
    <Input path="test.selfWeight" />
    {#if member.selfWeight}<Input path="test.unitWeight" placeholder={usualUnitWeight} />{/if}
  </div>
</div>

<DesignFold />

<style>
  h3 span {
    margin-left: var(--space-2);
    font-weight: 400;
  }
  .weight {
    gap: var(--space-5);
  }
</style>
