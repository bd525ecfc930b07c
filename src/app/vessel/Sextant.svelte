<!-- @component The sextant, watch and weather that each new sight is given. -->
<script lang="ts">
  import { counted } from '#base/words';
  import type { Conditions } from '#nav/log';
  import Instruments from '../checks/Instruments.svelte';
  import ConditionFields from '../sights/ConditionFields.svelte';
  import { summariseConditions } from '../sights/sight-text';
  import { clock } from '../state/clock.svelte';
  import { session } from '../state/loaded.svelte';
  import { reveal } from '../ui/reveal';

  const { book } = session();
  const conditions = $derived(session().conditionsAt(clock.now));
  let isOpen = $state(false);

  /** What has been changed here, and the sights of the last round that were taken without it. */
  let changed = $state.raw<Partial<Conditions>>({});
  const taken = $derived(session().takenWithout(changed));

  function onchange(change: Partial<Conditions>) {
    session().changeConditions(change);
    changed = { ...changed, ...change };
  }
</script>

<details class="screen-only" bind:open={isOpen}>
  <summary>Sextant <span class="soft small">{summariseConditions(conditions)}</span></summary>
  <div class="stack">
    {#if taken.length > 0}
      <div class="offer row apart" role="status" {@attach reveal}>
        <p class="small">The last round was taken before this change.</p>
        <button
          type="button"
          class="primary"
          onclick={() => book.updateAll(taken.map((entry) => [entry, changed]))}
        >
          Apply to its {counted(taken.length, 'sight')}
        </button>
      </div>
    {/if}
    <ConditionFields value={conditions} {onchange} />
    <p class="soft small">Mark takes the time from this device, so its error is the watch error.</p>
    {#if isOpen}<Instruments useIndexError={(indexError) => onchange({ indexError })} />{/if}
  </div>
</details>

<style>
  .stack {
    padding-bottom: 0.75rem;
  }

  /* Last, so that no field moves under the finger when it comes. */
  .offer {
    order: 1;
  }

  button {
    flex: none;
  }
</style>
