<script lang="ts">
  import { formatAngle, formatBearing } from '#formats/angle';
  import { BEARING_LACKS } from '#formats/bearing-lack';
  import { parseRoughAltitude } from '#formats/identify';
  import { rounded } from '#formats/number';
  import { parseBearing, parseMarkedBearing } from '#formats/parse-bearing';
  import { formatDateTime } from '#formats/time';
  import { BEARING_TYPES } from '#nav/identify/bearing';
  import { view } from '../../view/view.svelte';
  import { session } from '../../state/loaded.svelte';
  import { press } from '../../ui/press';
  import Field from '../../ui/Field.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import type { Question } from './question.svelte';

  let { question, onchange }: { question: Question; onchange: () => void } = $props();

  const { altitude, bearing, bearingType, zero, trueBearing } = $derived(question);
  const bearingText = (angle?: number) =>
    angle === undefined ? '' : formatBearing(angle, Number.isInteger(angle) ? 0 : 1);
  // A phone's keypad has no space, so the minutes have a box of their own.
  const [degrees, minutes] = $derived(
    altitude.value === undefined ? ['', ''] : formatAngle(altitude.value).split(/(?<=°)/),
  );

  /** An empty field clears its value. */
  const into =
    (key: { value: number | undefined }, parse: (text: string) => number) => (text: string) => {
      key.value = text ? parse(text) : undefined;
      onchange();
    };

  /** `290M` also says what the bearing is. */
  function readBearing(text: string) {
    const { degrees, from } = parseMarkedBearing(text, BEARING_TYPES);
    if (from) bearingType.value = from;
    return degrees;
  }
</script>

<div class="section stack screen-only">
  <div class="entry">
    <Field
      label="Altitude"
      inputmode="decimal"
      placeholder="0–90°"
      value={degrees}
      accept={into(altitude, parseRoughAltitude)}
    />
    <Field
      label="Minutes"
      inputmode="decimal"
      value={minutes === '00.0′' ? '' : minutes}
      accept={(text) => into(altitude, parseRoughAltitude)(`${degrees || '0°'}${text}`)}
    />
    <Field
      label="Bearing"
      inputmode="decimal"
      placeholder="Any"
      value={bearingText(bearing.value)}
      accept={into(bearing, readBearing)}
    />
    <button
      type="button"
      title="Stop the clock at this moment"
      {@attach press(() => question.markTime())}
    >
      Mark time
    </button>
  </div>
  {#if session().settings.conditions.value.horizon === 'artificial'}
    <p class="soft small">
      With an artificial horizon, the altitude is half the sextant’s reading.
    </p>
  {/if}
  <Segmented
    label="The bearing is"
    options={[
      ['true', 'True'],
      ['magnetic', 'Magnetic'],
      ['relative', 'Relative'],
    ]}
    bind:value={bearingType.value}
  />
  {#if bearingType.value === 'relative'}
    <Field
      label="Ship’s head, true"
      inputmode="decimal"
      value={bearingText(view.course)}
      accept={into(view.linkedCourse, parseBearing)}
    />
  {/if}
  {#if zero?.lack}
    <p class="warning small" role="alert">{BEARING_LACKS[zero.lack]} The altitude alone is used.</p>
  {:else if zero && bearingType.value !== 'true'}
    <p class="soft small">
      {bearingType.value === 'magnetic'
        ? `Variation is ${rounded(Math.abs(zero.degrees), 1)}°${zero.degrees < 0 ? 'W' : 'E'}.`
        : 'Count clockwise from the bow.'}
      {#if trueBearing !== undefined}That is {formatBearing(trueBearing)} true.{/if}
    </p>
  {/if}
  {#if !view.isLive}
    <div class="row apart">
      <p class="small" class:warning={!question.isMarked}>
        The clock is paused at {formatDateTime(view.time)} UTC.
      </p>
      <button
        type="button"
        onclick={() => (session().vessel.isUnderWay ? view.followVessel() : view.followClock())}
      >
        Go live
      </button>
    </div>
  {/if}
</div>

<style>
  .apart button {
    flex: none;
  }

  .entry {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr)) auto;
    gap: 0.1875rem 0.5rem;
  }

  /* A refusal takes a row of its own under the boxes. */
  .entry :global(.field) {
    display: contents;
  }

  .entry :global(label) {
    grid-row: 1;
  }

  .entry :global(input),
  button {
    grid-row: 2;
  }

  .entry :global(p) {
    grid-column: 1 / -1;
  }

  button {
    padding: 0 0.5rem;
  }
</style>
