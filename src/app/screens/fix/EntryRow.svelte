<!-- @component A leg, a position or a log reading in the logbook. A tap opens it to be edited. -->
<script lang="ts">
  import { formatBearing, formatPosition } from '#formats/angle';
  import { parseSpeed } from '#formats/log/fields';
  import { parseNumber } from '#formats/number';
  import { parsePosition } from '#formats/parse-angle';
  import { parseBearing } from '#formats/parse-bearing';
  import { parseEntryTime } from '#formats/entry-time';
  import { formatClock, formatDateTime } from '#formats/time';
  import { withGiven } from '#nav/given-legs';
  import { clock } from '../../state/clock.svelte';
  import { movePosition, redate, type RunEntry } from '../../logs/run-entries';
  import { session } from '../../state/loaded.svelte';
  import Field from '../../ui/Field.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { entryText } from '../../vessel/reckoning-text';
  import StillToCome from '../../vessel/StillToCome.svelte';
  import { removeRow } from './remove';

  let { entry }: { entry: RunEntry } = $props();

  const { book } = session();
  let isOpen = $state(false);

  const text = $derived(entryText(entry, book.legAt(entry.value.time)?.speed));
</script>

<button
  type="button"
  class="event quiet soft"
  aria-expanded={isOpen}
  onclick={() => (isOpen = !isOpen)}
>
  <time>{formatClock(entry.value.time).slice(0, 5)}</time><span>{text}</span>
</button>
{#if isOpen}
  <div class="stack editor screen-only">
    {#if entry.kind === 'position'}
      <Field
        label="Position"
        value={formatPosition(entry.value)}
        accept={(typed) => movePosition(book, entry, parsePosition(typed))}
      />
    {:else if entry.kind === 'reading'}
      <Field
        label="Reading, nm"
        inputmode="decimal"
        value={String(entry.value.miles)}
        accept={(typed) => book.update(entry, { miles: parseNumber(typed, { min: 0, max: 1e6 }) })}
      />
    {:else}
      <div class="fields">
        <Field
          label="True course"
          inputmode="decimal"
          value={entry.value.lacksCourse ? '' : formatBearing(entry.value.course, 1)}
          accept={(typed) =>
            book.update(entry, withGiven(entry.value, { course: parseBearing(typed) }))}
        />
        <Field
          label="Knots"
          inputmode="decimal"
          value={String(entry.value.speed)}
          accept={(typed) =>
            book.update(entry, withGiven(entry.value, { speed: parseSpeed(typed) }))}
        />
      </div>
    {/if}
    <div class="line">
      <Field
        label={entry.kind === 'leg' ? 'From, UTC' : 'At, UTC'}
        value={formatDateTime(entry.value.time)}
        accept={(typed) => redate(book, entry, parseEntryTime(typed, entry.value.time, clock.now))}
      />
      <IconButton icon="bin" label="Delete this {entry.kind}" onclick={() => removeRow(entry)} />
    </div>
    <StillToCome time={entry.value.time} />
  </div>
{/if}

<style>
  .soft {
    color: var(--ink-soft);
  }

  .line {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
  }
</style>
