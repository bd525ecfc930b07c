<script lang="ts">
  import { parseTimeNear } from '#formats/entry-time';
  import { formatClock, formatDate, formatDateTime } from '#formats/time';
  import { formatOffset, toWallClock } from '#formats/zone';
  import { player } from '../view/player.svelte';
  import { view } from '../view/view.svelte';
  import { Draft } from '../ui/draft.svelte';
  import HeaderField from './HeaderField.svelte';
  import TimeJumps from './TimeJumps.svelte';
  import ZoneChoice from './ZoneChoice.svelte';

  let isOpen = $state(false);
  const draft = new Draft((text) => {
    view.time = parseTimeNear(text, view.time, view.zone);
    player.pause();
  });

  const local = $derived(toWallClock(view.time, view.zone));
  /** A far year takes the room of the seconds, which mean nothing there. */
  const value = $derived(formatDateTime(local).replace(/^(.{18,}):\d\d$/, '$1'));
  const zone = $derived.by(() => {
    if (local === view.time) return 'UTC';
    const date =
      formatDate(view.time) === formatDate(local) ? '' : `${formatDate(view.time).slice(-2)}/`;
    return `${formatOffset(view.zone, view.time)} · ${date}${formatClock(view.time).slice(0, 5)}Z`;
  });
</script>

<HeaderField
  label="Time"
  caption="{view.isLive ? 'Live' : player.direction ? 'Playing' : 'Paused'} · {zone}"
  {value}
  {draft}
  bind:isOpen
>
  <p>{formatDateTime(view.time)} UTC</p>
  <p class="soft small">
    Type a date, a time or a year: 19:30, 10 Apr 1995, 500 BCE. It is in the zone below, unless it
    ends in Z.
  </p>
  <ZoneChoice />
  <div class="jumps"><TimeJumps /></div>
</HeaderField>

<style>
  .jumps {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5rem;
  }

  /* A desktop has these beside the time strip. */
  @media (width >= 56rem) {
    .jumps {
      display: none;
    }
  }
</style>
