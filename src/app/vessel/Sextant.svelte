<!-- @component The sextant, watch and weather that each new sight is given. -->
<script lang="ts">
  import { counted, listed } from '#base/words';
  import type { Conditions } from '#nav/log';
  import { MINUTE } from '#sky/calendar';
  import Instruments from '../checks/Instruments.svelte';
  import ConditionFields from '../sights/ConditionFields.svelte';
  import { summariseConditions } from '../sights/sight-text';
  import { clock } from '../state/clock.svelte';
  import { session } from '../state/loaded.svelte';
  import { reveal } from '../ui/reveal';

  /** An offer that has waited so long was passed over, and is no part of the next. */
  const PASSED_OVER = 5 * MINUTE;
  const NAMES: Partial<Record<string, string>> = {
    indexError: 'index error',
    watchError: 'watch error',
    horizon: 'horizon',
    eyeHeightM: 'height of eye',
    shoreNm: 'shore',
    temperatureC: 'temperature',
    pressureHpa: 'pressure',
  };

  const conditions = $derived(session().conditionsAt(clock.now));
  let isOpen = $state(false);

  /** What has been changed here, and the sights of the last round that were taken without it. */
  let changed = $state.raw<Partial<Conditions>>({});
  let changedAt = -Infinity;
  const names = $derived(listed(Object.keys(changed).flatMap((key) => NAMES[key] ?? [])));
  const taken = $derived(session().takenWithout(changed));

  /** Again for each name that it gains, as it may then take another line. */
  function revealOffer(box: Element) {
    if (names) reveal(box);
  }

  function onchange(change: Partial<Conditions>) {
    session().changeConditions(change);
    changed = clock.now - changedAt < PASSED_OVER ? { ...changed, ...change } : change;
    changedAt = clock.now;
  }
</script>

<details class="screen-only" bind:open={isOpen}>
  <summary>Sextant <span class="soft small">{summariseConditions(conditions)}</span></summary>
  <div class="stack">
    {#if taken.length > 0}
      <div class="offer row apart" role="status" {@attach revealOffer}>
        <p class="small">The last round was taken before you changed the {names}.</p>
        <button type="button" class="primary" onclick={() => session().applyToRound(changed)}>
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
