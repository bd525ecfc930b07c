<!-- @component One page to take on deck. It waits off the screen, so that its chart is drawn when the page is printed. -->
<script lang="ts">
  import { HOME } from '#charts/camera';
  import type { Viewport } from '#charts/paint/painter';
  import type { SkyChartRequest } from '#charts/sky/request';
  import { formatAngle, formatBearing, formatMinutes, formatPosition } from '#formats/angle';
  import { formatMiles, formatNumber } from '#formats/number';
  import * as words from '#formats/plan';
  import { formatLongDate } from '#formats/time';
  import { expectedFor } from '../../planning/expected';
  import type { Plan, PlannedSight } from '#nav/plan/plan';
  import type { Pointing } from '#nav/plan/pointing';
  import type { PlanRequest } from '#nav/plan/request';
  import ChartCanvas from '../../chart/ChartCanvas.svelte';
  import { drawSky } from '../../workers/sky';
  import { view } from '../../view/view.svelte';
  import Figures from '../../ui/Figures.svelte';
  import { summariseSextant } from '../../sights/sight-text';
  import { shipClock, shipTime, shipZone, utcClock } from '../../planning/clock';
  import { twilightLook, type Picture } from './picture';
  import { describeSpare } from './remarks';
  import SkyMask from './SkyMask.svelte';
  import Times from './Times.svelte';

  interface Props {
    plan: Plan;
    request: PlanRequest;
    title: string;
    sights: readonly (Pointing & Partial<PlannedSight>)[];
    picture: Picture;
  }

  let { plan, request, title, sights, picture }: Props = $props();
  const { course, speed, conditions } = $derived(request);
  const ellipse = $derived(expectedFor(sights));
  const isStars = $derived(sights === plan.sights);
  const remarks = $derived(
    [words.twilightRemark(plan), ...(isStars ? words.shortfalls(plan) : [])].join(' '),
  );

  /** 240 dots to the inch, whatever the screen has. */
  const PRINT_RATIO = 2.5;

  const chartRequest = (size: Viewport): SkyChartRequest => ({
    ...twilightLook(view.course),
    ...picture,
    viewport: { ...size, pixelRatio: PRINT_RATIO },
    theme: 'paper',
    camera: HOME,
    hourCircles: 'ra',
  });
</script>

<article class="card" class:long={sights.length > 8} data-theme="paper">
  <header>
    <h2>{title}, {formatLongDate(shipTime(picture.time))}</h2>
    <p>
      {view.isPlaceAssumed ? 'Assumed place' : 'DR'}
      {formatPosition(picture.place)} at {utcClock(picture.time)} UTC
    </p>
  </header>
  <div class="chart">
    <ChartCanvas name="The card’s chart" request={chartRequest} draw={drawSky} /><SkyMask
      camera={HOME}
      corners={picture.corners}
    />
  </div>
  <div class="facts stack">
    {#if isStars}<Times {plan} />{:else}<p>Ship’s time is {shipZone(picture.time)}.</p>{/if}
    <Figures
      figures={[
        ['Course and speed', speed ? `${formatBearing(course)}, ${speed} kn` : 'stopped'],
        ...(ellipse ? [['Fix to expect, 95%', `±${formatMiles(ellipse.major)}`] as const] : []),
      ]}
    />
    <p>
      Presets are for true time, {summariseSextant(conditions)}. {words.describeVariation(
        plan.variation,
      )}
      {remarks}
    </p>
    <p class="soft">
      Hold the chart overhead: east is on the left. {#if isStars}The best three are marked *, and
        under each body is its spare.{/if}
    </p>
  </div>
  <table class="sights">
    <thead>
      <tr>
        {#each ['Body', 'Ship', 'UTC', 'Preset', 'Per min', 'True', 'Magnetic', 'Rel.'] as name (name)}
          <th scope="col">{name}</th>
        {/each}
        <th scope="col" class="blank">Time taken</th>
        <th scope="col" class="blank">Reading</th>
      </tr>
    </thead>
    <tbody>
      {#each sights as sight (`${sight.body} ${sight.time}`)}
        <tr>
          <th scope="row">
            <strong>{words.sightName(sight)}{sight.isBestThree ? ' *' : ''}</strong>
            <span class="soft">{formatNumber(sight.magnitude, 1)}</span>
            {#if sight.spare}
              <small class="soft">or {describeSpare(sight.spare, sight)}</small>
            {/if}
          </th>
          <td>{shipClock(sight.time)}</td>
          <td>{utcClock(sight.time)}</td>
          <td><strong>{formatAngle(sight.hs)}</strong></td>
          <td>{formatMinutes(sight.rate)}</td>
          <td><strong>{formatBearing(sight.zn)}</strong></td>
          <td>{sight.magnetic === undefined ? '–' : formatBearing(sight.magnetic)}</td>
          <td>{view.course === undefined ? '–' : formatBearing(sight.relative)}</td>
          <td class="blank"></td>
          <td class="blank"></td>
        </tr>
      {/each}
    </tbody>
  </table>
  <footer>
    {#each ['Watch error', 'Index error', 'Log', 'Fix'] as name (name)}<p>{name}</p>{/each}
  </footer>
</article>

<style>
  /* Within the margins of both A4 and US Letter. */
  .card {
    display: grid;
    grid-template-columns: 112mm 1fr;
    gap: 3mm;
    width: 186mm;
    margin: auto;
    color: var(--ink);
    font-size: 9pt;
    line-height: 1.3;
    page: card;
  }

  @page card {
    size: portrait;
    margin: 11mm;
  }

  @media screen {
    .card {
      position: fixed;
      top: 0;
      right: 200vw;
      visibility: hidden;
    }
  }

  header,
  footer,
  .sights {
    grid-column: 1 / -1;
  }

  header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding-bottom: 1mm;
    border-bottom: 1px solid;
  }

  .chart {
    position: relative;
    height: 112mm;
    overflow: hidden;
    border-radius: 3mm;
  }

  .facts {
    font-size: 8.5pt;

    :global(dl) {
      font-size: inherit;
    }
  }

  .sights tbody tr {
    height: 12mm;
    border-block: 1px solid var(--ink-soft);
  }

  .long .sights tbody tr {
    height: auto;
    line-height: 1.1;
  }

  .long .sights tbody th {
    padding-block: 0.3mm;
  }

  small {
    display: block;
    font-size: 7.5pt;
    white-space: normal;
  }

  .blank {
    width: 23mm;
    text-align: center;
  }

  td.blank {
    border-inline: 1px solid var(--ink-soft);
  }

  footer {
    display: grid;
    grid-template-columns: 1fr 1fr 1fr 2.2fr;
    gap: 4mm;
    padding-top: 4mm;
  }

  footer p {
    border-bottom: 1px solid var(--ink-soft);
  }
</style>
