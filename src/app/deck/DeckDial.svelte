<!-- @component Where to turn: the round as seen from above the vessel, bow up if the course is known. -->
<script lang="ts">
  import { towards } from '#charts/paint/painter';
  import { formatBearing } from '#formats/angle';
  import { toRadians, type Degrees } from '#base/units';

  interface Props {
    course: Degrees | undefined;
    zn: Degrees;
    others: readonly { zn: Degrees; isDone: boolean }[];
  }

  let { course, zn, others }: Props = $props();
  const top = $derived(course ?? 0);
  const at = (bearing: Degrees, radius: number) =>
    towards([0, 0], toRadians(bearing - top), radius);
</script>

<svg
  viewBox="-52 -52 104 104"
  role="img"
  aria-label="Look towards {formatBearing(zn - top)} from {course === undefined
    ? 'north'
    : 'the bow'}"
>
  <circle class="rim" r="46" />
  {#each others as other, index (index)}
    {@const [cx, cy] = at(other.zn, 46)}
    <circle class:done={other.isDone} {cx} {cy} r="2.6" />
  {/each}
  {#if course !== undefined}<path class="hull" d="M0,-20Q11,-5 6,16H-6Q-11,-5 0,-20Z" />{/if}
  <path class="arrow" d="M-1,0V-31H-4.5L0,-42L4.5,-31H1V0Z" transform="rotate({zn - top})" />
  {#each ['N', 'E', 'S', 'W'] as point, index (point)}
    {@const [x, y] = at(90 * index, 35)}
    <text {x} {y}>{point}</text>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  circle,
  .hull {
    fill: var(--page);
    stroke: var(--ink);
    stroke-width: 0.7;
  }

  .rim {
    stroke: var(--rule);
    stroke-width: 1.2;
  }

  text {
    font-size: 8px;
    text-anchor: middle;
    dominant-baseline: central;
    /* The arrow may lie under a letter. */
    stroke: var(--page);
    stroke-width: 2;
    stroke-linejoin: round;
    paint-order: stroke;
  }

  text,
  .done,
  .arrow {
    fill: var(--ink);
  }
</style>
