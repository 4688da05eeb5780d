<!-- @component An error that belongs to a whole group of fields, and to none of them alone. -->
<script lang="ts">
  import { messageAt, useForm } from './form';

  let { path }: { path: string } = $props();
  const form = useForm();
  const message = $derived(
    messageAt(
      form.errors.filter(({ place }) => place === path),
      path,
    ),
  );
</script>

{#if message}<p class="small" aria-live="polite">{message}</p>{/if}

<style>
  p {
    color: var(--danger);
  }
</style>
