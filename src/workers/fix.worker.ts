import { decodeText } from '#formats/log/decode';
import { parseBody } from '#formats/log/fields';
import { LayoutError, readLog, sourceOf, type Choices, type Source } from '#formats/log/read';
import { BLANK_LOG, writeCsv } from '#formats/log/write-csv';
import { writeGpx } from '#formats/log/write-gpx';
import { readGpx } from '#formats/read-gpx';
import { WorkedLog } from '#nav/reduce';
import type { FixOptions } from '#nav/fix/result';
import { isMoving, UNKNOWN_BODY, type Leg, type Log } from '#nav/log';
import { truthAt, type Truth } from '#nav/sights/truth';
import { Track } from '#nav/track';
import { NAVIGATIONAL_BODIES } from '#sky/bodies';
import type { Utc } from '#sky/calendar';
import { brightSky, readyFor, wholeSky } from './data';
import { serve } from './serve';

/** Reading names needs every star. Without the faint ones, a log of bright stars must still open. */
const fullestSky = () => wholeSky().catch(brightSky);

/** An error loses its fields on the way to the page, so a refusal that has columns is a value. */
async function read(source: Source, choices?: Choices) {
  try {
    return await readLog(source, await fullestSky(), choices);
  } catch (error) {
    if (error instanceof LayoutError) return { refusal: error.message, columns: error.columns };
    throw error;
  }
}

const usual = new Set([...NAVIGATIONAL_BODIES, UNKNOWN_BODY]);

async function work(log: Log, options: FixOptions): Promise<WorkedLog> {
  const isUsual = log.sights.every(({ body }) => usual.has(body));
  const sky = await (isUsual ? brightSky() : fullestSky());
  return new WorkedLog(await readyFor(sky, options), log, options);
}

const reduce = async (log: Log, options: FixOptions) => (await work(log, options)).reduction();

const api = {
  reduce,
  passage: async (log: Log, options: FixOptions) => (await work(log, options)).passage(),
  sourceOf,
  read,
  parseBody: async (text: string) => parseBody(text, (await fullestSky()).catalogue),
  /** A track has far more points than a log needs, so only those at these times are kept. */
  truthFrom(content: Uint8Array, legs: Leg[], times: Utc[]): Truth {
    const [truth, track] = [readGpx(decodeText(content), isMoving(legs)), new Track(legs)];
    if (truth.place) return truth;
    const points = times.flatMap((time) => {
      const place = truthAt(truth, track, time);
      return place ? { ...place, time } : [];
    });
    return { points };
  },
  csv: writeCsv,
  blankLog: () => BLANK_LOG,
  gpx: async (name: string, log: Log, options: FixOptions) => {
    const worked = await work(log, options);
    return writeGpx(name, worked.reduction(), worked.passage().fixes);
  },
};

export type FixApi = typeof api;
serve(api);
