<!-- @component Where the vessel is now, and the entries that keep her reckoning. -->
<script lang="ts">
  import type { LatLon } from '#base/units';
  import { formatPosition } from '#formats/angle';
  import { formatOffset, parseZone } from '#formats/zone';
  import { enter, steer } from '../../logs/run-entries';
  import { clock } from '../../state/clock.svelte';
  import { session } from '../../state/loaded.svelte';
  import Field from '../../ui/Field.svelte';
  import { sureness } from '../../vessel/reckoning-text';
  import RunFields from '../../vessel/RunFields.svelte';
  import Sextant from '../../vessel/Sextant.svelte';
  import Waypoint from '../../vessel/Waypoint.svelte';
  import { view } from '../../view/view.svelte';
  import { zoneAt } from '../../view/zones.svelte';

  const { vessel } = session();
  const now = $derived(vessel.isUnderWay ? vessel.now : undefined);
  /** A guess from the time zone is no position. */
  const place = $derived(now?.position ?? (view.isPlaceAssumed ? undefined : view.place));
  const leg = $derived(
    (vessel.isForgotten ? undefined : vessel.legAt(clock.now)) ?? {
      course: view.course,
      speed: view.speed,
    },
  );

  let card: HTMLElement;

  export function show(): void {
    card.scrollIntoView({ behavior: 'smooth' });
    card.focus({ preventScroll: true });
  }

  /** A vessel with no position yet takes the one in view, and keeps her sights. */
  function begin(position: LatLon | undefined = place) {
    const { course, speed } = view;
    const positions = position ? [{ ...position, time: clock.now, isStandIn: true }] : [];
    if (!vessel.book.id || vessel.isForgotten) vessel.begin({ positions });
    else if (position) enter(vessel.book, 'position', positions[0]);
    if (course !== undefined || speed) steer(vessel.book, clock.now, { course, speed });
    vessel.zone = view.zoneChoice.value ?? vessel.zone;
    void session().open(vessel.book.id);
    if (position) view.followVessel();
  }
</script>

<section class="section stack" aria-label="Vessel" tabindex="-1" bind:this={card}>
  {#if now}
    <div>
      <p class="soft small">DR now · {sureness(now, vessel.lastFix)}</p>
      <p class="position">{formatPosition(now.position)}</p>
      {#if vessel.waiting}
        <p class="warning small">
          The last fix has a warning, so this DR does not use it yet.
          <a href="#/fix" onclick={() => session().open(vessel.book.id)}>See the fix</a>
        </p>
      {:else if vessel.passage.error}
        <p class="warning small">This DR uses none of the sights. {vessel.passage.error}</p>
      {:else if vessel.book.legs.length === 0}
        <p class="warning small">Give the course and speed, or 0 knots if you are still.</p>
      {/if}
    </div>
  {:else}
    <p class="soft small">
      {#if vessel.isForgotten}Nothing has been entered for over a week, so the old DR is not used.{/if}
      {#if vessel.book.legs.length > 0 && !vessel.isForgotten}Give the position, and the DR is kept
        from then on.
      {:else}Under way? Give the position, course and speed, and the DR is kept from now on.{/if}
    </p>
  {/if}
  <RunFields
    book={vessel.book}
    time={clock.now}
    {place}
    unbegun={now ? undefined : { leg, begin }}
  />
  <div class="settings">
    <Sextant />
    {#if now}
      <details>
        <summary>
          Ship’s time <span class="soft small">
            {formatOffset(zoneAt(now.position, vessel.zone), now.time)}
          </span>
        </summary>
        <Field
          label="Zone: a name, UTC−3 or ZD+3"
          placeholder="The nautical zone, as she goes"
          value={vessel.zone === 'ship' ? '' : vessel.zone}
          accept={(text) => (vessel.zone = text ? parseZone(text) : 'ship')}
        />
      </details>
      <Waypoint from={now.position} speed={vessel.legAt(now.time)?.speed} />
    {/if}
  </div>
</section>

<style>
  section {
    gap: 0.5rem;
    padding-bottom: 0;
  }

  .position {
    font-size: 1.25rem;
    font-weight: 600;
  }

  .settings {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 1rem;
  }

  .settings :global(details[open]) {
    width: 100%;
  }

  details[open] {
    padding-bottom: 0.75rem;
  }
</style>
