<!-- @component The good lunar distances of the next 24 hours, over the form that takes one. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { LatLon } from '#base/units';
  import { formatAngle } from '#formats/angle';
  import type { LunarSuggestion } from '#nav/lunar/suggest';
  import { HOUR, type Utc } from '#sky/calendar';
  import { rounded } from '#formats/number';
  import { shipClock } from '../planning/clock';
  import { session } from '../state/loaded.svelte';
  import { reveal } from '../ui/reveal';
  import { planWorker } from '../workers/plan';
  import { Query } from '../workers/query.svelte';

  interface Props {
    time: Utc;
    place: LatLon;
    /** The form, for the one that was tapped, or else the first that was offered. */
    children: Snippet<[lunar?: LunarSuggestion]>;
  }

  let { time, place, children }: Props = $props();

  const MOST = 6;
  const STEP = HOUR / 6;
  const [from, lat, lon] = $derived([
    Math.floor(time / STEP) * STEP,
    rounded(place.lat, 1),
    rounded(place.lon, 1),
  ]);
  let chosen = $state.raw<{ lunar?: LunarSuggestion }>();
  const good = new Query(
    () => [{ lat, lon }, from, session().settings.conditions.value] as const,
    async (asked) => {
      const found = await planWorker.call((plan) => plan.lunars(...asked)).catch(() => []);
      chosen ??= { lunar: found.at(0) };
      return found;
    },
  );
</script>

{#if good.value?.length}
  <table aria-label="Good distances in the next 24 hours" class="small" {@attach reveal}>
    <thead>
      <tr>
        <th scope="col">Moon to</th><th scope="col">Ship’s time</th><th scope="col">Preset</th><th
          scope="col"
        >
          0.1′ is
        </th>
      </tr>
    </thead>
    <tbody>
      {#each good.value.slice(0, MOST) as lunar (lunar.body + lunar.from)}
        <tr>
          <th scope="row">
            <button type="button" class="quiet" onclick={() => (chosen = { lunar })}>
              {lunar.body}
            </button>
          </th>
          <td>{shipClock(lunar.from)}–{shipClock(lunar.to)}</td>
          <td>
            {formatAngle(lunar.distance)}<small class="soft">
              {lunar.limb}, at {shipClock(lunar.time)}
            </small>
          </td>
          <td>{lunar.secondsPerTenth.toFixed(0)} s</td>
        </tr>
      {/each}
    </tbody>
  </table>
{:else if good.value}
  <p class="soft small" {@attach reveal}>
    There is no good distance in the next 24 hours: the Moon is too low, or too near the Sun.
  </p>
{/if}
{#key chosen}{#if chosen}{@render children(chosen.lunar)}{/if}{/key}

<style>
  button {
    justify-content: start;
    padding: 0;
    color: var(--action);
  }

  tbody th,
  td {
    padding-block: 0;
  }

  th:first-child {
    padding-left: 0;
  }

  small {
    display: block;
  }
</style>
