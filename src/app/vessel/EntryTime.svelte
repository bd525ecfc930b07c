<!-- @component The time of the entry just made, so that it can be dated back. -->
<script lang="ts">
  import { parseEntryTime } from '#formats/entry-time';
  import { formatClock, formatDateTime } from '#formats/time';
  import type { Logbook } from '../logs/logbook.svelte';
  import { isSameTime, redate, type Entered } from '../logs/run-entries';
  import { clock } from '../state/clock.svelte';
  import Field from '../ui/Field.svelte';
  import { entryText } from './reckoning-text';

  let { book, entered }: { book: Logbook; entered: Entered } = $props();

  const NAMES = { position: 'position', reading: 'log reading' };
  const GIVEN = { course: 'speed', speed: 'course', neither: 'course and speed' };

  const reveal = (box: Element) => box.scrollIntoView({ block: 'nearest' });

  const rows = $derived([...book.legs, ...book.positions, ...book.readings]);
  const entry = $derived(rows.find(({ id }) => id === entered.id));
  /** What it wrote over may have been no slip, now that it proves to be of another time. */
  const lost = $derived.by(() => {
    const { replaced } = entered;
    const isThere = rows.some(
      ({ kind, value }) => kind === replaced?.kind && isSameTime(value.time, replaced.value.time),
    );
    return isThere ? undefined : replaced;
  });
</script>

{#if entry}
  {@const { time } = entry.value}
  <div class="stack" {@attach reveal}>
    <Field
      label="Time of the {entry.kind === 'leg'
        ? GIVEN[entry.value.kept ?? 'neither']
        : NAMES[entry.kind]}, UTC"
      value={formatDateTime(time)}
      accept={(text) => redate(book, entry, parseEntryTime(text, time, clock.now))}
    />
    {#if time > clock.now && !isSameTime(time, clock.now)}
      <p class="warning small" role="alert" {@attach reveal}>
        That time is still to come. Is it UTC, and the right date?
      </p>
    {/if}
    {#if lost}
      <div class="row apart" role="alert" {@attach reveal}>
        <p class="warning small">
          It replaced your entry of {formatClock(lost.value.time, 'minute')} UTC: {entryText(lost)}.
        </p>
        <button type="button" onclick={() => book.add(lost.kind, lost.value)}>Keep both</button>
      </div>
    {/if}
  </div>
{/if}

<style>
  .stack {
    grid-column: 1 / -1;
    gap: 0.5rem;
  }

  .row {
    scroll-margin-bottom: 0.5rem;
    flex-wrap: nowrap;
  }

  button {
    flex: none;
  }
</style>
