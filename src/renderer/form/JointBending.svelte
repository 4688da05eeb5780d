<!-- @component Shows and sets the joints' tensile strength at `path` as the bending strength that it stands for. -->
<script lang="ts">
  import { bendingOfTensile, tensileOfBending } from '@core/products/kit/joint-text';
  import { NumberField } from '../ui';
  import type { FieldProps } from '../ui/field';
  import { useForm } from './form';

  let { path, ...field }: FieldProps & { path: string } = $props();
  const form = useForm();
  const tensile = $derived(form.get(path) as number | undefined);
</script>

<NumberField
  {...field}
  unit="N/mm²"
  bind:value={
    () => tensile && bendingOfTensile(tensile),
    (bending) => form.set(path, bending && tensileOfBending(bending))
  }
/>
