<!-- @component The time of the entry just made, so that it can be dated back. -->
<script lang="ts">
  import { parseEntryTime } from '#formats/entry-time';
  import { formatClock, formatDateTime } from '#formats/time';
  import type { Logbook } from '../logs/logbook.svelte';
  import { isSameTime, keepBoth, redate, type Entered } from '../logs/run-entries';
  import { clock } from '../state/clock.svelte';
  import Field from '../ui/Field.svelte';
  import { reveal } from '../ui/reveal';
  import { entryText } from './reckoning-text';
  import StillToCome from './StillToCome.svelte';

  let { book, entered }: { book: Logbook; entered: Entered } = $props();

  const NAMES = { position: 'position', reading: 'log reading' };
  const GIVEN = { course: 'speed', speed: 'course', neither: 'course and speed' };

  const rows = $derived([...book.legs, ...book.positions, ...book.readings]);
  const entry = $derived(rows.find(({ id }) => id === entered.id));
  /** What it wrote over may have been no slip, now that it proves to be of another time. */
  const lost = $derived(
    entered.replaced.filter(
      ({ entry: was }) =>
        !rows.some(
          ({ kind, value }) => kind === was.kind && isSameTime(value.time, was.value.time),
        ),
    ),
  );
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
    <StillToCome {time} />
    {#each lost as replaced, i (i)}
      {@const clockTime = formatClock(replaced.entry.value.time, 'minute')}
      <div class="row apart" role="alert" {@attach reveal}>
        <p class="warning small">
          It replaced your entry of {clockTime} UTC: {entryText(replaced.entry)}.
        </p>
        <button type="button" onclick={() => keepBoth(book, entry, replaced)}>Keep both</button>
      </div>
    {/each}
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
