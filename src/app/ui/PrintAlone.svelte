<!-- @component Prints its content and nothing else of the page, as soon as it is made. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { holdBodyClass } from './body-class';
  import { printPage } from './print';

  let { children, ondone }: { children: Snippet; ondone: () => void } = $props();
  let alone: HTMLElement;

  holdBodyClass('prints-alone');
  // As a child of the body, it is outside all that is hidden.
  onMount(() => {
    const moved = document.body.appendChild(alone);
    void printPage();
    return () => moved.remove();
  });
</script>

<svelte:window onafterprint={ondone} />

<div hidden><div class="alone print-only" bind:this={alone}>{@render children()}</div></div>

<style>
  @media print {
    :global(body.prints-alone > :not(.alone)) {
      display: none !important;
    }
  }
</style>
