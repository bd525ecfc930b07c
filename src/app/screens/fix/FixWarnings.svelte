<!-- @component A fix's warnings, each with the tap that mends it if there is one. -->
<script lang="ts">
  import { formatPosition } from '#formats/angle';
  import { shiftText, warningText } from '#formats/warnings';
  import { fileWarnings } from '#nav/fix/log-checks';
  import type { Naming } from '#nav/fix/result';
  import { readAgain } from '../../logs/files';
  import type { Working } from '../../logs/working.svelte';

  /** With `isOfFile`, only what was wrong with the log's file: the fix is not what is wanted. */
  let { working, isOfFile = false }: { working: Working; isOfFile?: boolean } = $props();

  const { book, value: result, isPending } = $derived(working);

  const warnings = $derived(isOfFile ? fileWarnings(book.log) : (result?.warnings ?? []));

  const name = ({ bodies }: Naming) =>
    book.updateAll(bodies.map(([index, body]) => [book.sights[index], { body }]));
</script>

{#each warnings as warning (warning)}
  <p class="warning small">{warningText(warning)}</p>
  {#if warning.code === 'common-error' && warning.isSure}
    <button type="button" class="screen-only" onclick={() => book.setOptions({ bias: true })}>
      Solve for the common error
    </button>
  {:else if warning.code === 'unread'}
    <div class="row screen-only">
      {#if book.record?.imported?.hasGaps}
        <button type="button" onclick={() => readAgain({ fillDown: true })}>Fill down</button>
      {/if}
      <button type="button" onclick={() => book.describe({ unread: undefined })}>
        It is right as it is
      </button>
    </div>
  {:else if warning.code === 'wrong-date'}
    <button
      type="button"
      class="screen-only"
      disabled={isPending}
      onclick={() =>
        book.shiftTimes(
          warning.shift,
          warning.sights?.map(({ index }) => index),
        )}
    >
      Make {warning.sights ? 'them' : 'it'}
      {shiftText(warning.shift)}
    </button>
  {/if}
{/each}
{#each result?.namings ?? [] as naming (naming)}
  <div class="row apart">
    <p class="small">
      {naming.bodies.map(([, body]) => body).join(', ')}<br />
      <span class="soft">{formatPosition(naming.position)}</span>
    </p>
    <button type="button" class="screen-only" disabled={isPending} onclick={() => name(naming)}>
      Use these
    </button>
  </div>
{/each}

<style>
  button {
    flex: none;
  }
</style>
