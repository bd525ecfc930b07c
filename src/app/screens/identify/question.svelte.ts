import * as v from 'valibot';
import { parseRoughAltitude } from '#formats/identify';
import { BEARING_TYPES, trueBearing, zeroOf } from '#nav/identify/bearing';
import type { Glimpse } from '#nav/identify/rank';
import type { Variation } from '#nav/magnetic';
import { DAY, startOfDay } from '#sky/calendar';
import { identifyWorker } from '../../workers/identify';
import { Query } from '../../workers/query.svelte';
import { clock } from '../../state/clock.svelte';
import { Stored } from '../../state/stored.svelte';
import * as codecs from '../../view/codecs';
import { Linked } from '../../view/link.svelte';
import { player } from '../../view/player.svelte';
import { view } from '../../view/view.svelte';

const altitude = { parse: parseRoughAltitude, format: codecs.bearing.format };

/** It is kept apart from the link, as another person's mark is no sight of this observer's. */
const marked = new Stored('identify-mark', v.nullable(v.number()), null);

/** What the user saw, and what it may have been. All that was typed is in the link. */
export class Question {
  readonly altitude = new Linked('altitude', altitude, undefined);
  readonly bearing = new Linked('bearing', codecs.bearing, undefined);
  readonly bearingType = new Linked('bearing_type', codecs.oneOf(BEARING_TYPES), 'true' as const);

  /** Only a time that was marked here is that of a sight. */
  readonly isMarked = $derived(marked.value === view.time);

  markTime(): void {
    player.pause();
    view.time = marked.value = Math.round(clock.read());
  }

  /** What has gone to the deck must not be offered for the next sight. */
  clear(): void {
    [this.altitude.value, this.bearing.value, marked.value] = [undefined, undefined, null];
  }

  readonly #noon = $derived(startOfDay(view.time) + DAY / 2);
  readonly variation = new Query(
    () => [this.#noon, view.place] as const,
    (asked) => identifyWorker.call<Variation>((worker) => worker.variation(...asked)),
  );
  readonly zero = $derived(
    this.bearingType.value === 'magnetic'
      ? this.variation.value
      : zeroOf(this.bearingType.value, { degrees: 0 }, view.course),
  );
  /** Nothing where the bearing is missing, or cannot be made true. */
  readonly trueBearing = $derived(
    this.bearing.value === undefined || this.zero?.degrees === undefined
      ? undefined
      : trueBearing(this.bearing.value, this.zero.degrees),
  );
  readonly glimpse: Glimpse | undefined = $derived(
    this.altitude.value === undefined
      ? undefined
      : { altitude: this.altitude.value, bearing: this.trueBearing },
  );

  readonly outlook = new Query(
    () => [view.time, view.place] as const,
    (asked) => identifyWorker.call((worker) => worker.outlook(...asked)),
  );
  /** It keeps what was asked, so that a sight is never made of one answer and another question. */
  readonly answer = new Query(
    () => this.glimpse && { time: view.time, place: view.place, glimpse: this.glimpse },
    async (asked) => ({
      ...asked,
      candidates: await identifyWorker.call((worker) =>
        worker.identify(asked.time, asked.place, asked.glimpse),
      ),
    }),
  );
}
