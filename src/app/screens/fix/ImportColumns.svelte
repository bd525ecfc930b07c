<!-- @component What each column of a file was taken for. Choosing another meaning reads the file again. -->
<script lang="ts">
  import { COLUMNS, IGNORE, type Column } from '#formats/log/columns';
  import type { Understood } from '#formats/log/layout/layout';
  import { readAgain } from '../../logs/files';

  let { columns }: { columns: Understood[] } = $props();

  const named = (...some: Column[]) => some.map((column) => [column, COLUMNS[column].label]);
  // prettier-ignore
  const CHOICES = Object.entries({
    Sight: [...named('body', 'limb', 'hs'), ['hs min', 'Sextant altitude, minutes'], ...named('ho', 'bearing', 'note')],
    Time: [
      ...named('date', 'utc', 'zone_time', 'chronometer', 'elapsed'), ['sec', 'Seconds of the column before'],
      ...named('zd', 'utc_offset', 'watch_error_s', 'watch_correction_s'),
    ],
    Corrections: named(
      'index_error', 'ic', 'eye_height_m', 'eye_height_ft', 'dip', 'temperature_c', 'temperature_f',
      'pressure_hpa', 'pressure_inhg', 'horizon',
    ),
    Run: named(
      'lat', 'lon', 'position', 'true_course', 'magnetic_course', 'compass_course', 'variation', 'deviation',
      'speed', 'log',
    ),
    Other: [['unit', 'Unit or sense of the column before']],
  });
</script>

<div class="columns">
  {#each columns as column (column.letter + (column.meaning ?? column.isUnread))}
    {@const { letter, title, sample, meaning, isUnread } = column}
    <label for="column-{letter}">
      <span class="title">{title || `Column ${letter}`}</span>
      <span class="soft">{sample}</span>
    </label>
    <select
      id="column-{letter}"
      class:unread={isUnread}
      value=""
      onchange={({ currentTarget }) =>
        readAgain({ columns: { [`$${letter}`]: currentTarget.value } })}
    >
      <option value="" disabled>{meaning ?? (isUnread ? 'What is it?' : 'Not used')}</option>
      <option value={IGNORE}>Leave it out</option>
      {#each CHOICES as [group, choices] (group)}
        <optgroup label={group}>
          {#each choices as [value, label] (value)}<option {value}>{label}</option>{/each}
        </optgroup>
      {/each}
    </select>
  {/each}
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.3fr);
    gap: 0.375rem 0.75rem;
    align-items: center;
  }

  label span {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .title {
    font-weight: 600;
  }

  select {
    font-size: 0.875rem;
    text-overflow: ellipsis;
  }

  .unread {
    border-color: var(--warning);
    color: var(--warning);
  }
</style>
