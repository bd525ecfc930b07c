import { arcNear } from '#nav/fix/circles';
import type { Reduction } from '#nav/fix/result';
import type { PassageFix } from '#nav/passage/passage';
import type { Reckoning } from '#nav/passage/reckoning';
import { wrap180, type LatLon, type NauticalMiles } from '#base/units';
import { formatMiles, rounded } from '../number';
import { formatClock, formatDate, formatIso } from '../time';
import { warningText } from '../warnings';
import { escapeXml } from '../xml';

const HALF_LINE: NauticalMiles = 20;

const tag = (name: string, text: string) => `<${name}>${escapeXml(text)}</${name}>`;

const point = (name: string, { lat, lon }: LatLon, content = '') =>
  `<${name} lat="${lat.toFixed(6)}" lon="${wrap180(rounded(lon, 6)).toFixed(6)}">${content}</${name}>`;

const gpx = (name: string, parts: string[]) =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Almucantar" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${tag('name', name)}</metadata>`,
    ...parts,
    '</gpx>\n',
  ].join('\n');

function waypoint(kind: string, at: Reckoning | PassageFix, warnings: string[] = []): string {
  const { time, position, ellipse } = at;
  const title = `${kind} ${formatDate(time)} ${formatClock(time, 'minute')} UTC`;
  const about = [`95% within ${formatMiles(ellipse.major)}.`, ...warnings].join(' ');
  return point(
    'wpt',
    position,
    tag('time', formatIso(time)) + tag('name', title) + tag('desc', about),
  );
}

const fixWaypoints = (fix: PassageFix) =>
  [fix.position, ...fix.alternatives].map((position, index) =>
    waypoint(
      fix.isAmbiguous ? `Possible position ${index + 1},` : 'Fix',
      { ...fix, position },
      fix.warnings.map(warningText),
    ),
  );

function trackOf(name: string, fixes: PassageFix[]): string[] {
  const points = fixes
    .filter(({ isAmbiguous }) => !isAmbiguous)
    .map(({ time, position }) => point('trkpt', position, tag('time', formatIso(time))));
  return points.length > 1
    ? [`<trk>${tag('name', name)}<trkseg>${points.join('')}</trkseg></trk>`]
    : [];
}

/**
 * The fix as a waypoint and each advanced line as a track, and then the passage's earlier fixes and
 * its track. Candidates are never called the fix.
 */
export function writeGpx(
  name: string,
  { time, fix, alternatives, isAmbiguous, dr, sights, warnings }: Reduction,
  passage: PassageFix[] = [],
): string {
  const places = fix ? [fix.position, ...(isAmbiguous ? alternatives : [])] : [];
  const about = [
    fix && `95% within ${formatMiles(fix.ellipse.major)}.`,
    ...warnings.map(warningText),
  ];
  const waypoints = places.map((place, index) => {
    const title = isAmbiguous
      ? `Possible position ${index + 1}`
      : `Fix ${formatClock(time, 'minute')} UTC`;
    return point(
      'wpt',
      place,
      tag('time', formatIso(time)) + tag('name', title) + tag('desc', about.join(' ')),
    );
  });
  const tracks = (places.length > 0 ? places : dr ? [dr] : []).flatMap((place) =>
    sights.flatMap((sight) => {
      if (sight.status !== 'used' || !sight.circle) return [];
      const points = arcNear(sight.circle, place, HALF_LINE, 20).map((each) =>
        point('trkpt', each),
      );
      return `<trk>${tag('name', `${sight.body} ${formatClock(sight.time)}`)}<trkseg>${points.join('')}</trkseg></trk>`;
    }),
  );
  const earlier = passage.filter((each) => !fix || each.time < time).flatMap(fixWaypoints);
  return gpx(name, [...waypoints, ...earlier, ...tracks, ...trackOf(name, passage)]);
}

/** Each fix and the reckoning as a waypoint, and the fixes that are sure as a track. */
export const writePassageGpx = (name: string, fixes: PassageFix[], now?: Reckoning): string =>
  gpx(name, [
    ...fixes.flatMap(fixWaypoints),
    ...(now ? [waypoint('DR', now)] : []),
    ...trackOf(name, fixes),
  ]);
