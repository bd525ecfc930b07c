<script lang="ts">
  import { LOCAL_LAYERS } from '#charts/sky/request';
  import { formatBearing, formatPosition } from '#formats/angle';
  import { parseBearing } from '#formats/parse-bearing';
  import { formatDateTime } from '#formats/time';
  import { formatOffset, toWallClock, type Zone } from '#formats/zone';
  import type { Utc } from '#sky/calendar';
  import type { LatLon } from '#base/units';
  import ChartScreen from '../../bodies/ChartScreen.svelte';
  import { sharedProps } from '../../bodies/shared-props';
  import CornerNote, { noteBox } from '../../chart/CornerNote.svelte';
  import { ChartOptions, linkedCamera } from '../../chart/options.svelte';
  import SkyChart from '../../chart/SkyChart.svelte';
  import { presenter } from '../../state/presenter.svelte';
  import { Query } from '../../workers/query.svelte';
  import * as codecs from '../../view/codecs';
  import { Linked } from '../../view/link.svelte';
  import { view } from '../../view/view.svelte';
  import { zoneAt } from '../../view/zones.svelte';
  import Field from '../../ui/Field.svelte';
  import Icon from '../../ui/Icon.svelte';
  import Problem from '../../ui/Problem.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { second } from './second-place.svelte';
  import SecondPlaceControls from './SecondPlaceControls.svelte';

  const options = new ChartOptions(LOCAL_LAYERS);
  const [camera, secondCamera] = [linkedCamera('zoom'), linkedCamera('zoom2')];
  const isCompassView = new Linked('compass', codecs.flag, false);
  const rotation = new Linked('rotation', codecs.bearing, 0);
  const isHeadUp = new Linked('headup', codecs.flag, false);

  const isHorizon = new Linked('horizon', codecs.flag, false);
  const horizon = new Query(
    () => isHorizon.value || undefined,
    () => import('./look.svelte'),
  );
  const look = $derived(isHorizon.value ? horizon.value?.look : undefined);

  const top = $derived(isHeadUp.value ? (view.course ?? 0) : rotation.value);
  const chart = $derived({
    shape: look?.shape ?? ({ kind: 'local', top, isCompassView: isCompassView.value } as const),
    steering: look,
    covered: [noteBox()],
    topRight: [68, 52] as const,
    ...sharedProps(options),
  });
  const note = $derived.by(() => {
    if (look) return ['Facing', `${formatBearing(look.gaze.azimuth)} true`];
    const east = `east is ${isCompassView.value ? 'right' : 'left'}`;
    const turned = `${isHeadUp.value ? 'head ' : ''}${formatBearing(top)} up`;
    return [isCompassView.value ? 'Compass view' : 'Looking up', top === 0 ? east : turned];
  });
  const phoneHeight = $derived(
    second.place ? 'calc(200vw + 3rem)' : isHorizon.value ? '58dvh' : undefined,
  );

  let first = $state<SkyChart>();
  let other = $state<SkyChart>();

  function turnTo(bearing: number) {
    if (isHeadUp.value) view.linkedCourse.value = bearing;
    else rotation.value = bearing;
  }
</script>

{#snippet legend(place: LatLon, time: Utc, zone: Zone)}
  <CornerNote title={note[0]} text={note[1]} />
  <p class="where soft" class:print-only={!second.place && !presenter.isBare}>
    {formatPosition(place)} · {formatDateTime(toWallClock(time, zone))}
    {formatOffset(zone, time)}
  </p>
{/snippet}

{#snippet tools()}
  <button
    type="button"
    class="screen-only"
    class:corner={!presenter.isOn}
    onclick={() => (isHorizon.value = !isHorizon.value)}
  >
    <Icon name={isHorizon.value ? 'sky' : 'horizon'} />{isHorizon.value ? 'Overhead' : 'Horizon'}
  </button>
{/snippet}

<ChartScreen
  title="Local sky"
  {phoneHeight}
  {options}
  {tools}
  charts={{ 'local-sky': first, 'local-sky-2': other }}
>
  {#snippet stage()}
    {#if horizon.error}
      <Problem message="This view’s files could not be loaded." retry={() => location.reload()} />
    {:else if look || !isHorizon.value}
      <div class="charts" style:--type-size={presenter.typeSize}>
        <figure>
          <div><SkyChart bind:this={first} bind:camera={camera.value} {...chart} /></div>
          {@render legend(view.place, view.time, view.zone)}
        </figure>
        {#if second.place}
          <figure>
            <div>
              <SkyChart
                bind:this={other}
                bind:camera={secondCamera.value}
                {...chart}
                place={second.place}
                time={second.time}
                chosen={[]}
              />
            </div>
            {@render legend(second.place, second.time, zoneAt(second.place))}
          </figure>
        {/if}
      </div>
    {/if}
    {#if !presenter.isOn}{@render tools()}{/if}
  {/snippet}

  <h3>Orientation</h3>
  {#if look}
    <Field
      label="Facing, true"
      inputmode="decimal"
      value={formatBearing(look.gaze.azimuth)}
      accept={(text) => look.face(parseBearing(text))}
    />
  {:else}
    <Segmented
      label="View"
      options={[
        [false, 'Looking up'],
        [true, 'Compass view'],
      ]}
      bind:value={isCompassView.value}
    />
    <p class="soft small">
      {isCompassView.value
        ? 'Bearings run clockwise, as on a compass card. The constellations are mirrored.'
        : 'The sky as you see it with the chart held overhead. Bearings run anticlockwise.'}
    </p>
    <div class="fields">
      <Field
        label={isHeadUp.value ? 'Ship’s head, true' : 'Azimuth at the top'}
        inputmode="decimal"
        value={formatBearing(top)}
        accept={(text) => turnTo(parseBearing(text))}
      />
      <label class="check head">
        <input type="checkbox" bind:checked={isHeadUp.value} /> Ship’s head up
      </label>
    </div>
    <input
      type="range"
      aria-label="Turn the chart"
      min="0"
      max="359"
      value={top}
      oninput={({ currentTarget }) => turnTo(currentTarget.valueAsNumber)}
    />
  {/if}
  <SecondPlaceControls />
</ChartScreen>

<style>
  .charts {
    display: grid;
    grid-auto-rows: minmax(0, 1fr);
    height: 100%;
  }

  figure {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  .where {
    padding: 0.25rem;
    font-size: calc(0.75rem * var(--type-size));
    text-align: center;
  }

  .corner {
    position: absolute;
    top: 0.25rem;
    right: 0.25rem;
    flex-direction: column;
    gap: 0;
    width: 3.75rem;
    padding: 0;
    background: var(--page);
    font-size: 0.6875rem;
  }

  .head {
    align-self: end;
  }

  @media (width >= 56rem) {
    .charts {
      grid-auto-columns: minmax(0, 1fr);
      grid-auto-flow: column;
    }
  }
</style>
