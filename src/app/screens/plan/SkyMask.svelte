<!-- @component Lies over a local chart: the altitude band, the best three's triangle, and what is painted out. -->
<script lang="ts">
  import type { Camera } from '#charts/camera';
  import { outlineOf } from '#charts/sky/outline';
  import { CELL_SIZE, cellAt, patchesOf, type Patch } from '#nav/plan/cells';
  import type { Horizontal } from '#sky/horizon';
  import { toDegrees, toRadians, type Degrees } from '#base/units';
  import { towards, type Point } from '#charts/paint/painter';
  import { wishes } from '../../planning/request.svelte';

  interface Props {
    camera: Camera;
    /** The best three. */
    corners: readonly Horizontal[];
    isPainting?: boolean;
  }

  let { camera, corners, isPainting = false }: Props = $props();
  const id = $props.id();
  let width = $state(0);
  let height = $state(0);
  let stroke: { isHiding: boolean; last: Point } | undefined;

  const { centre, radii } = $derived(outlineOf('local', { width, height }, camera));
  const radiusAt = (altitude: Degrees) => radii[0] * Math.tan(toRadians(90 - altitude) / 2);
  /** North is up and east is on the left. */
  const pointAt = (altitude: Degrees, azimuth: Degrees) =>
    towards(centre, -toRadians(azimuth), radiusAt(altitude));

  function outline({ from, to, low, high }: Patch): string {
    const arc = (altitude: Degrees, azimuth: Degrees, sweep: 0 | 1) =>
      `A${radiusAt(altitude)},${radiusAt(altitude)} 0 0 ${sweep} ${pointAt(altitude, azimuth)}`;
    // In two halves, as one arc cannot close a ring.
    const middle = (from + to) / 2;
    const out = `M${pointAt(low, from)}${arc(low, middle, 0)}${arc(low, to, 0)}`;
    return `${out}L${pointAt(high, to)}${arc(high, middle, 1)}${arc(high, from, 1)}Z`;
  }

  function cellsUnder([x, y]: Point) {
    const [left, up] = [centre[0] - x, centre[1] - y];
    const altitude = 90 - 2 * toDegrees(Math.atan(Math.hypot(left, up) / radii[0]));
    return altitude < 0 ? [] : [cellAt({ altitude, azimuth: toDegrees(Math.atan2(left, up)) })];
  }

  /** A stroke that starts on clear sky hides it, and one that starts on paint wipes that off. */
  function start(event: PointerEvent & { currentTarget: Element }) {
    const last: Point = [event.offsetX, event.offsetY];
    const isHiding = !cellsUnder(last).some((cell) => wishes.hidden.value.includes(cell));
    stroke = { isHiding, last };
    event.currentTarget.setPointerCapture(event.pointerId);
    extend(event);
  }

  function extend({ offsetX, offsetY }: PointerEvent) {
    if (!stroke) return;
    const [x, y] = stroke.last;
    const steps = Math.ceil(Math.hypot(offsetX - x, offsetY - y) / 4) + 1;
    const along = Array.from({ length: steps }, (_, step): Point => {
      const share = (step + 1) / steps;
      return [x + share * (offsetX - x), y + share * (offsetY - y)];
    });
    stroke.last = [offsetX, offsetY];
    const { isHiding } = stroke;
    const changed = along
      .flatMap(cellsUnder)
      .filter((cell) => wishes.hidden.value.includes(cell) !== isHiding);
    if (changed.length > 0) wishes.paint(changed, isHiding);
  }

  const end = () => (stroke = undefined);
  const everyCell = (count: number) => Array.from({ length: count }, (_, step) => step * CELL_SIZE);
</script>

<div
  class:painting={isPainting}
  aria-hidden="true"
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointerdown={start}
  onpointermove={extend}
  onpointerup={end}
  onpointercancel={end}
>
  <svg viewBox="0 0 {width} {height}">
    <pattern {id} width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width="7" height="7" />
      <line x1="3" x2="3" y2="7" />
    </pattern>
    <path d={patchesOf(wishes.hidden.value).map(outline).join('')} fill="url(#{id})" />
    {#each [wishes.band.value.low, wishes.band.value.high] as altitude (altitude)}
      <circle class="band" cx={centre[0]} cy={centre[1]} r={radiusAt(altitude)} />
    {/each}
    {#if corners.length === 3}
      <polygon points={corners.map((each) => pointAt(each.altitude, each.azimuth)).join(' ')} />
    {/if}
    {#if isPainting}
      <g class="cells">
        {#each everyCell(6) as altitude (altitude)}
          <circle cx={centre[0]} cy={centre[1]} r={radiusAt(altitude)} />
        {/each}
        {#each everyCell(24) as azimuth (azimuth)}
          <polyline points="{pointAt(0, azimuth)} {pointAt(75, azimuth)}" />
        {/each}
      </g>
    {/if}
  </svg>
</div>

<style>
  div,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  .painting {
    pointer-events: auto;
    touch-action: none;
    cursor: crosshair;
  }

  rect {
    fill: var(--page);
    opacity: 0.35;
  }

  line,
  .cells {
    fill: none;
    stroke: var(--ink-soft);
    opacity: 0.45;
  }

  .band {
    fill: none;
    stroke: var(--ink);
    stroke-dasharray: 2 5;
    opacity: 0.5;
  }

  polygon {
    fill: var(--accent);
    fill-opacity: 0.04;
    stroke: var(--accent);
    stroke-opacity: 0.4;
  }
</style>
