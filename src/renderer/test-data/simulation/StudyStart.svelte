<!-- @component Puts results of tests into a new beam or a copy of an archived study, and runs that. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import { plainBeam, studyWith } from '@core/data-sets/study';
  import { standardStudy } from '@core/products/glulam/presets';
  import { builtInGrades } from '@core/products/glulam/timber/grades/built-in';
  import type { Grade } from '@core/products/glulam/timber/grades/schema';
  import { fieldName } from '@core/study/describe';
  import { planStudy, type Study } from '@core/study/study';
  import { api } from '../../api.svelte';
  import { attempt } from '../../data-sets/attempt';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/test-data';
  import { navigation } from '../../navigation.svelte';
  import { archive } from '../../runs/archive.svelte';
  import { Button, NumberField, Problems, Select } from '../../ui';
  import Controls from '../../ui/Controls.svelte';

  interface Props {
    name: string;
    /** The fields of the study that the tests give. */
    fields: Record<string, unknown>;
    /** The grade of the whole beam. Without it, the user chooses a grade or an archived study. */
    grade?: Grade;
    /** Asks for the span, and proposes this one. */
    span?: number;
    /** Proposed in place of those of a new study. */
    lamellae?: number;
    lamellaThickness?: number;
    disabled?: boolean;
    /** Runs before the study is handed on. */
    prepare?: () => Promise<unknown>;
    /** In place of going to the results. */
    onstarted?: (runId: number) => void;
    children?: Snippet<[Study]>;
  }
  const usual = standardStudy('GL24h').section;
  let {
    name,
    fields,
    grade,
    span,
    lamellae = usual.zones[0].lamellae,
    lamellaThickness = usual.lamellaThickness,
    disabled,
    prepare,
    onstarted,
    children,
  }: Props = $props();
  let ownGrades = $state.raw<Grade[]>([]);
  void api.grades.list().then((grades) => (ownGrades = grades));
  let base = $state.raw<{ studyId: number; name: string; study: unknown }>();
  let gradeName = $state(usual.zones[0].grade);
  let typedSpan = $state<number>();
  const size = $state<{ lamellae?: number; lamellaThickness?: number; width?: number }>({});

  let busy = $state(false);

  const { value: study, problems } = $derived(
    attempt(() => {
      if (base) return studyWith(base.study, { ...fields, name: `${base.name.slice(0, 95)} + ${name}` });
      const own = grade ?? ownGrades.find((each) => each.name === gradeName);
      const beam = plainBeam(name, own?.name ?? gradeName, {
        width: size.width ?? usual.width,
        lamellaThickness: size.lamellaThickness ?? lamellaThickness,
        lamellae: size.lamellae ?? lamellae,
      });
      return studyWith(
        { ...beam, test: { span: typedSpan ?? span }, grades: own && { [own.name]: own } },
        fields,
      );
    }),
  );
  const warnings = $derived(study ? planStudy(study).cases[0].layout.warnings : []);
  const nameOf = (place: string) => say(fieldName(place));

  async function chooseBase(studyId?: number) {
    base = studyId === undefined ? undefined : await api.studies.get({ studyId });
  }

  async function handOn(next: (study: Study) => unknown) {
    if (!study) return;
    const ready = study;
    busy = true;
    try {
      await prepare?.();
      await next(ready);
    } finally {
      busy = false;
    }
  }

  async function run(ready: Study) {
    const { studyId } = await api.studies.save({ study: ready, reuse: true });
    const { runId } = await api.runs.start({ studyId });
    if (onstarted) onstarted(runId);
    else navigation.go({ screen: 'results', runId });
  }
</script>

<Controls width={140}>
  {#if !grade}
    <Select
      label={t('baseStudy')}
      value={base?.studyId}
      options={[
        { value: undefined, label: t('newBeam') },
        ...(archive.studies ?? []).map(({ studyId, name }) => ({
          value: studyId,
          label: name,
          group: t('copyOfStudy'),
        })),
      ]}
      onchange={chooseBase}
    />
  {/if}
  {#if !base}
    {#if !grade}
      <Select
        label={t('gradeName')}
        bind:value={gradeName}
        options={[...ownGrades, ...builtInGrades].map(({ name }) => ({ value: name, label: name }))}
      />
    {/if}
    <NumberField label={t('lamellae')} min={1} placeholder={lamellae} bind:value={size.lamellae} />
    <NumberField
      label={t('thickness')}
      unit="mm"
      placeholder={lamellaThickness}
      bind:value={size.lamellaThickness}
    />
    <NumberField label={t('width')} unit="mm" step={10} placeholder={usual.width} bind:value={size.width} />
    {#if span}<NumberField
        label={t('span')}
        unit="mm"
        step={150}
        placeholder={span}
        bind:value={typedSpan}
      />{/if}
  {/if}
</Controls>
<Problems {problems} {nameOf} />
<Problems problems={warnings} tone="warning" {nameOf} />
{#if study}{@render children?.(study)}{/if}
<div class="row">
  <Button variant="primary" icon={Play} disabled={!study || disabled || busy} onclick={() => handOn(run)}>
    {t('simulate')}
  </Button>
  <Button
    disabled={!study || disabled || busy}
    onclick={() => handOn((draft) => navigation.go({ screen: 'setup', draft }))}
  >
    {t('openInSetup')}
  </Button>
</div>
