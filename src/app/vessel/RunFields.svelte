<!-- @component A course, a speed, a log reading or a position: each is one entry, whose time can then be changed. -->
<script lang="ts">
  import { InputError } from '#base/input-error';
  import { wrap360, type Degrees, type Knots, type LatLon, type NauticalMiles } from '#base/units';
  import { formatBearing, formatPosition } from '#formats/angle';
  import { BEARING_LACKS, WEAK_FIELD } from '#formats/bearing-lack';
  import { parseNumber, rounded } from '#formats/number';
  import { parseSpeed } from '#formats/log/fields';
  import { parsePosition } from '#formats/parse-angle';
  import { parseBearing, parseMagneticBearing } from '#formats/parse-bearing';
  import type { Steering } from '#nav/given-legs';
  import { knownCourse, type Leg } from '#nav/log';
  import type { Variation } from '#nav/magnetic';
  import { milesBetween } from '#nav/sailings';
  import { DAY, startOfDay, type Utc } from '#sky/calendar';
  import type { Logbook } from '../logs/logbook.svelte';
  import { enter, following, isOnlyPosition, steer, type Entered } from '../logs/run-entries';
  import Field from '../ui/Field.svelte';
  import { planWorker } from '../workers/plan';
  import { Query } from '../workers/query.svelte';
  import EntryTime from './EntryTime.svelte';
  import { oddRunText } from './reckoning-text';

  interface Props {
    book: Logbook;
    /** The date of a new entry, and about where the vessel then is. */
    time: Utc;
    place?: LatLon;
    /** With no log yet: what the fields show, and what makes the log at the first entry. */
    unbegun?: { leg: Partial<Leg>; begin: (position?: LatLon) => void };
  }

  interface ByCompass {
    id: string;
    magnetic: Degrees;
    course: Degrees;
  }

  let { book, time, place, unbegun }: Props = $props();

  /** Faster than this is more likely a lost decimal point. */
  const FAST: Knots = 30;
  /** A position this far from the DR shows that the DR was of another place. */
  const ELSEWHERE: NauticalMiles = 60;

  const leg = $derived(unbegun?.leg ?? book.legAt(time));
  const course = $derived(knownCourse(leg));
  const oddRuns = $derived(book.oddRuns.filter(({ to }) => Math.abs(time - to) < DAY).slice(-2));
  const day = $derived(startOfDay(time));
  const [lat, lon] = $derived([place?.lat, place?.lon].map((angle) => angle && rounded(angle, 1)));
  const askVariation = (asked: readonly [LatLon, Utc]) =>
    planWorker.call<Variation>((plan) => plan.variation(...asked));
  const variation = new Query(
    () => (lat === undefined || lon === undefined ? undefined : ([{ lat, lon }, day] as const)),
    askVariation,
  );
  const degrees = $derived(variation.value?.degrees);

  let entered = $state.raw<Entered>();
  let byCompass: ByCompass | undefined;

  const show = (next: Entered) => (entered = following(entered, next));

  function change(steering: Steering): Entered {
    unbegun?.begin();
    return show(steer(book, time, steering));
  }

  const trueOf = (magnetic: Degrees, variation: Degrees) =>
    rounded(wrap360(magnetic + variation), 1);

  function variationIn(found?: Variation): Degrees {
    if (found?.degrees !== undefined) return found.degrees;
    const lack = found?.lack;
    throw new InputError(lack ? BEARING_LACKS[lack] : 'Give a position first, for the variation.');
  }

  function steerMagnetic(text: string) {
    const magnetic = parseMagneticBearing(text);
    const course = trueOf(magnetic, variationIn(variation.value));
    byCompass = { id: change({ course }).id, magnetic, course };
  }

  /** A course that was made true for a place where she never was is made true again, unless it has been edited. */
  async function varyAt(position: LatLon, given: ByCompass) {
    const course = trueOf(given.magnetic, variationIn(await askVariation([position, day])));
    const entry = book.legs.find(
      ({ id, value }) => id === given.id && value.course === given.course,
    );
    if (!entry) return;
    book.update(entry, { course });
    given.course = course;
  }

  function fixAt(text: string) {
    const position = parsePosition(text);
    const isElsewhere = place && milesBetween(place, position) > ELSEWHERE;
    unbegun?.begin(position);
    const next = show(enter(book, 'position', { ...position, time }));
    return isElsewhere && byCompass && isOnlyPosition(book, next) && varyAt(position, byCompass);
  }

  function readLog(text: string) {
    const miles = parseNumber(text, { min: 0, max: 1e6, unit: /nm|miles?/ });
    if (course === undefined) throw new InputError('Give the course first.');
    show(enter(book, 'reading', { time, miles }));
  }
</script>

{#snippet position()}
  <Field
    label="Known position"
    placeholder="Latitude and longitude"
    value={unbegun && place ? formatPosition(place) : ''}
    accept={(text) => text && fixAt(text)}
  />
{/snippet}

<div class="run">
  {#if unbegun}<div class="whole">{@render position()}</div>{/if}
  <Field
    label="Course, true"
    inputmode="decimal"
    placeholder="000°"
    value={course === undefined ? '' : formatBearing(course, rounded(course, 1) % 1 ? 1 : 0)}
    accept={(text) => text && change({ course: parseBearing(text) })}
  />
  <Field
    label="Or magnetic"
    inputmode="decimal"
    value={course === undefined || degrees === undefined ? '' : formatBearing(course - degrees)}
    accept={(text) => text && steerMagnetic(text)}
  />
  <Field
    label="Speed, knots"
    inputmode="decimal"
    placeholder="0"
    value={leg?.speed === undefined ? '' : String(rounded(leg.speed, 1))}
    accept={(text) => change({ speed: text ? parseSpeed(text) : 0 })}
  />
  {#if !unbegun}
    <div class="wide">{@render position()}</div>
    <Field
      label="Log reading, nm"
      inputmode="decimal"
      placeholder={String(book.readings.at(-1)?.value.miles ?? '')}
      value=""
      accept={(text) => text && readLog(text)}
    />
  {/if}
  {#if variation.value?.isWeak}<p class="whole warning small">{WEAK_FIELD}</p>{/if}
  {#each oddRuns as run (run.to)}
    <p class="whole warning small" role="alert">{oddRunText(run)}</p>
  {:else}
    {#if leg?.speed && leg.lacksCourse}
      <p class="whole warning small" role="alert">
        Give the course. Until then the DR runs on 000°.
      </p>
    {:else if leg?.speed && leg.speed > FAST}
      <p class="whole warning small" role="alert">
        The DR runs on at {rounded(leg.speed, 1)} knots. Check the speed.
      </p>
    {/if}
  {/each}
  {#if entered}<EntryTime {book} {entered} />{/if}
</div>

<style>
  .run {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 0.5rem;
  }

  .wide {
    grid-column: span 2;
  }

  .whole {
    grid-column: 1 / -1;
  }
</style>
