<!-- @component A sight's working on screen, with the choice of method. `PrintedWorking` has it for paper. -->
<script lang="ts">
  import { formatLongDate } from '#formats/time';
  import type { ReducedSight } from '#nav/fix/result';
  import type { Sight } from '#nav/log';
  import IconButton from '../../ui/IconButton.svelte';
  import PrintAlone from '../../ui/PrintAlone.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import SightForm from './SightForm.svelte';
  import { method } from './tables.svelte';

  let { sight, reduced }: { sight: Sight; reduced: ReducedSight } = $props();
  let isPrinting = $state(false);
</script>

<div class="working stack">
  <div class="choice">
    <Segmented
      label="Worked by"
      options={[
        ['exact', 'Exact'],
        ['229', 'Pub. 229'],
        ['249', 'Pub. 249'],
      ]}
      bind:value={method.value}
    />
    <IconButton icon="print" label="Print this sight" onclick={() => (isPrinting = true)} />
  </div>
  <SightForm {sight} {reduced} layout="panel" />
</div>

{#if isPrinting}
  <PrintAlone ondone={() => (isPrinting = false)}>
    <article class="stack">
      <h2>{reduced.body}, {formatLongDate(reduced.time)}{sight.note && `: ${sight.note}`}</h2>
      <SightForm {sight} {reduced} layout="page" />
    </article>
  </PrintAlone>
{/if}

<style>
  .choice {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0.5rem;
  }

  @media print {
    /* Apart, because a browser with no :has() drops the whole rule. */
    :global(tr:has(> td > * > .working)) {
      display: none;
    }

    .working {
      display: none;
    }
  }

  article {
    page: sight;
  }

  @page sight {
    margin: 12mm 15mm;
  }
</style>
