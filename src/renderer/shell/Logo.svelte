<svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
  {#each [3, 8, 13] as y (y)}
    <path d="M1 {y}q9 4 18 0" fill="none" stroke="var(--accent)" stroke-width="3.4" />
  {/each}
</svg>
