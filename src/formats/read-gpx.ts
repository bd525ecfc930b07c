// Where a GPS says that the observer was.
import { InputError } from '#base/input-error';
import type { NauticalMiles } from '#base/units';
import type { DeadReckoning } from '#nav/log';
import { milesBetween } from '#nav/sailings';
import { LONGEST_GAP, type Truth } from '#nav/sights/truth';
import { parseLatitude, parseLongitude } from './parse-angle';
import { parseTime } from './parse-time';
import { formatDateTime } from './time';

const MAX_BYTES = 50 * 2 ** 20;

/** Call it before reading a file, so that one past the limit is refused at once. */
export function checkGpxSize(bytes: number): void {
  if (bytes > MAX_BYTES)
    throw new InputError(
      `The track is ${(bytes / 2 ** 20).toFixed(0)} MB, and the limit is 50 MB.`,
    );
}

// A passage at a point a second is half a million points, which is too many to build a tree of.
const TAG = /<(\/?)(?:\w+:)?(trk|trkpt|wpt|rtept|time|fix)(?=[\s/>])([^<>]*)>([^<]*)/g;

interface Point {
  kind: string;
  attributes: string;
  /** Which of the file's tracks it is in. */
  track: number;
  time?: string;
  /** The receiver had no position, and wrote its last or 0°, 0°. */
  isLost?: boolean;
}

function pointsIn(text: string): Point[] {
  const points: Point[] = [];
  let open: Point | undefined;
  let track = 0;
  const plain = text
    .replace(/<!--[^]*?(-->|$)/g, '')
    .replace(/<!\[CDATA\[([^]*?)(\]\]>|$)/g, (_, inner: string) => inner.replaceAll('<', ''));
  for (const [, closing, kind, attributes, content] of plain.matchAll(TAG)) {
    if (kind === 'time') {
      if (open && !closing && content.trim()) open.time ??= content.trim();
    } else if (kind === 'fix') {
      if (open && content.trim() === 'none') open.isLost = true;
    } else if (closing) open = undefined;
    else if (kind === 'trk') track++;
    else {
      points.push({ kind, attributes, track });
      open = attributes.endsWith('/') ? undefined : points.at(-1);
    }
  }
  return points;
}

function placeOf({ attributes, time }: Point, number: number) {
  const value = (name: string) =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1] ?? '';
  try {
    const place = { lat: parseLatitude(value('lat')), lon: parseLongitude(value('lon')) };
    return { place, time: time === undefined ? undefined : parseTime(time) };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`Point ${number} of the GPX file: ${error.message}`)
      : error;
  }
}

/** Two receivers on one boat agree better than this. */
const APART: NauticalMiles = 0.25;

/** Two boats' tracks in one file would be read as one that leaps between them. The points are in order of time. */
function checkOneVessel(points: readonly (DeadReckoning & { track: number })[]): void {
  const last = new Map<number, number>();
  points.forEach((to, index) => {
    const before = last.get(to.track) ?? index;
    last.set(to.track, index);
    if (index - before < 2 || to.time - points[before].time > LONGEST_GAP) return;
    const other = points[index - 1];
    if (milesBetween(to, other) > APART + milesBetween(points[before], to))
      throw new InputError(
        `The GPX file has two tracks that are in different places at ${formatDateTime(other.time)} UTC. Keep only your own.`,
      );
  });
}

/** A track's timed points, or else timed waypoints. A lone waypoint is a place that holds at any time, for a log at rest. */
export function readGpx(text: string, isUnderWay = false): Truth {
  checkGpxSize(text.length);
  if (!/<(\w+:)?gpx[\s>]/.test(text)) throw new InputError('This is not a GPX file.');
  if (!/<\/(\w+:)?gpx\s*>|<gpx[^<>]*\/>/.test(text))
    throw new InputError('The GPX file is cut short.');
  const all = pointsIn(text);
  const lone = all.length === 1 && !all[0].isLost ? all[0] : undefined;
  if (lone && !isUnderWay && (lone.kind !== 'trkpt' || !lone.time))
    return { place: placeOf(lone, 1).place, points: [] };
  // A route's times, and a waypoint's beside a track, say when they were made.
  const kind = all.some((point) => point.kind === 'trkpt') ? 'trkpt' : 'wpt';
  const points = all.flatMap((point, index) => {
    const { place, time } = point.kind === kind && !point.isLost ? placeOf(point, index + 1) : {};
    return place && time !== undefined ? { ...place, time, track: point.track } : [];
  });
  if (points.length === 0) throw new InputError('The GPX file has no track point with a time.');
  points.sort((a, b) => a.time - b.time);
  checkOneVessel(points);
  return { points: points.map(({ lat, lon, time }) => ({ lat, lon, time })) };
}
