<script lang="ts">
  /** `value` goes from 0 to 1; `label` is for screen readers. */
  let { value, label }: { value: number; label: string } = $props();
  const share = $derived(Math.min(Math.max(value || 0, 0), 1));
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={Math.round(100 * share)}>
  <div style:scale="{share} 1"></div>
</div>

<style>
  .track {
    overflow: hidden;
    width: 100%;
    height: 5px;
    border-radius: 3px;
    background: var(--border);
  }
  .track div {
    height: 100%;
    background: var(--accent);
    transform-origin: left;
  }
</style>
