<script lang="ts">
  import { formatPosition } from '#formats/angle';
  import { parsePosition } from '#formats/parse-angle';
  import { parseTimeNear } from '#formats/entry-time';
  import { formatDateTime } from '#formats/time';
  import { formatOffset, toWallClock } from '#formats/zone';
  import { view } from '../../view/view.svelte';
  import { zoneAt } from '../../view/zones.svelte';
  import Field from '../../ui/Field.svelte';
  import { second } from './second-place.svelte';

  const { place, ownTime } = $derived(second);

  async function moveTo(text: string) {
    second.place = /\d/.test(text)
      ? parsePosition(text)
      : await (await import('../../places/find')).findPlace(text);
  }
</script>

<label class="check">
  <input
    type="checkbox"
    checked={place !== undefined}
    onchange={() =>
      (second.place = place ? undefined : { lat: -view.place.lat, lon: view.place.lon })}
  />
  Show a second place beside it
</label>
{#if place}
  {@const zone = zoneAt(place)}
  <Field label="Second place: a position or a name" value={formatPosition(place)} accept={moveTo} />
  <Field
    label="Its own time, {formatOffset(zone, second.time)}"
    placeholder="The same moment as the first"
    value={ownTime.value === undefined ? '' : formatDateTime(toWallClock(ownTime.value, zone))}
    accept={(text) => (ownTime.value = text ? parseTimeNear(text, second.time, zone) : undefined)}
  />
{/if}
