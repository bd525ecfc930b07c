<!-- @component The log by day: its rounds with their fixes, its legs, positions and log readings. -->
<script lang="ts">
  import { counted, listed } from '#base/words';
  import { formatBearing, formatPosition } from '#formats/angle';
  import { formatMiles } from '#formats/number';
  import { scoreText } from '#formats/sights';
  import { formatClock, formatLongDate } from '#formats/time';
  import { scoreOf } from '#nav/sights/truth';
  import { lastIndexBy } from '#nav/track';
  import { session } from '../../state/loaded.svelte';
  import CheckRow from './CheckRow.svelte';
  import EntryRow from './EntryRow.svelte';
  import { byDay, eventsOf, type LoggedRound } from './timeline';

  interface Props {
    rounds: LoggedRound[];
    chosen?: LoggedRound;
    choose: (round: LoggedRound) => void;
  }

  let { rounds, chosen, choose }: Props = $props();

  const PAGE = 40;
  const MOST_NAMED = 4;
  const { book, vessel } = session();
  let most = $state(PAGE);

  /** With motion, the log's fix is not one of a passage's. At a known place there is no passage. */
  const passage = $derived(
    book.options.solve === 'motion' || book.truth.place ? undefined : session().passage.value,
  );
  const events = $derived(eventsOf(book, rounds, passage && book.isMoving ? passage.days : []));

  function fixOf({ start, time }: LoggedRound) {
    const fix = passage?.fixes[lastIndexBy(passage.fixes, time)];
    return fix && fix.time >= start ? fix : undefined;
  }

  const scoreFor = ({ sights }: LoggedRound) =>
    scoreOf(
      sights.flatMap(({ id, value }) => {
        const error = session().working.errorOf(id);
        return value.use && error !== undefined ? { error } : [];
      }),
    );

  function bodiesOf({ sights }: LoggedRound): string {
    const names = [...new Set(sights.map(({ value }) => value.body))];
    return names.length > MOST_NAMED || names.includes('?')
      ? counted(sights.length, 'sight')
      : listed(names);
  }
</script>

<section aria-label="Logbook">
  {#each byDay(events.slice(0, most)) as [day, some] (day)}
    <h3>{formatLongDate(day)}, UTC</h3>
    {#each some as event ('entry' in event ? event.entry.id : event.kind + event.time)}
      {#if event.kind === 'entry'}
        <EntryRow entry={event.entry} />
      {:else if event.kind === 'check'}
        <CheckRow entry={event.entry} />
      {:else if event.kind === 'noon'}
        <p class="event soft">
          <time>{formatClock(event.time).slice(0, 5)}</time>
          <span>Noon. Day’s run {formatMiles(event.distance)}, {formatBearing(event.course)}</span>
        </p>
      {:else}
        {@const fix = fixOf(event)}
        {@const score = book.truth.place && scoreFor(event)}
        {@const isHeld = session().isOnPassage && fix && vessel.held.includes(fix)}
        <button
          type="button"
          class="event quiet"
          aria-pressed={event === chosen}
          onclick={() => choose(event)}
        >
          <time>{formatClock(event.time).slice(0, 5)}</time>
          <span>
            {bodiesOf(event)}
            {#if score}<span class="small soft answer">{scoreText(score)}</span>
            {:else if fix}
              <span class="small soft answer">
                {#if fix.isAmbiguous}Ambiguous{:else}
                  {fix.isRunning ? 'Running fix' : 'Fix'}
                  {formatPosition(fix.position)} ±{formatMiles(fix.ellipse.major)}
                {/if}
              </span>
            {/if}
          </span>
          {#if isHeld || fix?.warnings.length}<span class="flag small">
              {isHeld ? 'Waits' : 'Warning'}
            </span>{/if}
        </button>
      {/if}
    {/each}
  {/each}
  {#if events.length > most}
    <div class="section screen-only">
      <button type="button" onclick={() => (most *= 4)}>Show earlier days</button>
    </div>
  {/if}
</section>

<style>
  section {
    border-bottom: 1px solid var(--rule);
  }

  h3 {
    padding: 0.875rem 1rem 0.25rem;
  }

  section :global(.event) {
    display: flex;
    align-items: center;
    justify-content: start;
    gap: 0.75rem;
    width: 100%;
    padding: 0.25rem 1rem;
    border-radius: 0;
    font-weight: 400;
    line-height: 1.3;
    text-align: left;
  }

  section :global(.event > span:first-of-type) {
    flex: 1;
    min-width: 0;
  }

  section :global(.editor) {
    gap: 0.375rem;
    margin: 0 1rem 0.75rem;
    padding-left: 0.625rem;
    border-left: 2px solid var(--rule);
  }

  section :global(.answer) {
    display: block;
  }

  section :global(.flag) {
    color: var(--warning);
  }

  @media print {
    section :global(.event) {
      min-height: 0;
      padding-block: 0;
      background: none;
      color: inherit;
    }
  }
</style>
