<!-- @component When and where a check was made. -->
<script lang="ts">
  import type { LatLon } from '#base/units';
  import { formatPosition } from '#formats/angle';
  import { parsePosition } from '#formats/parse-angle';
  import { parseEntryTime } from '#formats/entry-time';
  import { formatDateTime } from '#formats/time';
  import type { Utc } from '#sky/calendar';
  import { clock } from '../state/clock.svelte';
  import Field from '../ui/Field.svelte';
  import { press } from '../ui/press';

  interface Props {
    label: string;
    value: LatLon & { time: Utc };
    /** False while the time is only that of the presets. */
    isTimed: boolean;
    onchange: (change: Partial<LatLon & { time: Utc }>) => void;
    /** Takes the present time. A check in the logbook is past, and has none. */
    onmark?: () => void;
  }

  let { label, value, isTimed, onchange, onmark }: Props = $props();
</script>

<div>
  <Field
    {label}
    placeholder={formatDateTime(value.time)}
    value={isTimed ? formatDateTime(value.time) : ''}
    accept={(text) => text && onchange({ time: parseEntryTime(text, value.time, clock.now) })}
  />
  {#if onmark}<button type="button" {@attach press(onmark)}>This second</button>{/if}
</div>
<Field
  label="Position"
  value={formatPosition(value)}
  accept={(text) => onchange(parsePosition(text))}
/>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr;
    grid-auto-flow: column;
    align-items: end;
    gap: 0.5rem;
  }
</style>
