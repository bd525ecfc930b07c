<!-- @component A compass check or a lunar in the logbook. A tap opens its working, to be read or edited. -->
<script lang="ts">
  import { compassSummary } from '#formats/compass';
  import { formatWatchError } from '#formats/lunar';
  import { formatClock } from '#formats/time';
  import CompassForm from '../../checks/CompassForm.svelte';
  import LunarForm from '../../checks/LunarForm.svelte';
  import { compassCheckOf, workedLunarOf } from '../../checks/worked.svelte';
  import type { Entry } from '../../logs/records';
  import { session } from '../../state/loaded.svelte';
  import Icon from '../../ui/Icon.svelte';
  import { removeRow } from './remove';

  let { entry }: { entry: Entry<'check'> | Entry<'lunar'> } = $props();

  const { book } = session();
  let isOpen = $state(false);

  const compass = compassCheckOf(() => (entry.kind === 'check' ? entry.value : undefined));
  const lunar = workedLunarOf(() => (entry.kind === 'lunar' ? entry.value : undefined));
  const answer = $derived.by(() => {
    if (compass.value) return compassSummary(compass.value.taken, compass.value.check);
    const { watchError, sigma = 0 } = lunar.value?.worked ?? {};
    return watchError === undefined
      ? ''
      : `Watch ${formatWatchError(watchError)} ±${sigma.toFixed(0)} s`;
  });
  const isDoubtful = $derived(
    !!(compass.error ?? lunar.error) ||
      !!(compass.value?.check ?? lunar.value?.worked)?.cautions.length,
  );
</script>

<button type="button" class="event quiet" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
  <time>{formatClock(entry.value.time).slice(0, 5)}</time>
  <span>
    {entry.kind === 'check' ? 'Compass by' : 'Lunar with'}
    {entry.value.body}
    <span class="small soft answer">{answer}</span>
  </span>
  {#if isDoubtful}<span class="flag small">Warning</span>{/if}
</button>
{#if isOpen}
  <div class="stack editor screen-only">
    {#if entry.kind === 'check'}
      <CompassForm value={entry.value} onchange={(change) => book.update(entry, change)} />
    {:else}
      <LunarForm
        id={entry.id}
        value={entry.value}
        onchange={(change) => book.update(entry, change)}
      />
    {/if}
    <button type="button" onclick={() => removeRow(entry)}>
      <Icon name="bin" />Delete this {entry.kind}
    </button>
  </div>
{/if}
