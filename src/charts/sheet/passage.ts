// A whole passage on the sheet: its fixes, and the reckoning from each to the next.
import type { LatLon } from '#base/units';
import { formatClock, formatLongDate } from '#formats/time';
import type { Leg } from '#nav/log';
import type { Passage } from '#nav/passage/passage';
import { Track } from '#nav/track';
import type { Utc } from '#sky/calendar';
import { circle } from '../paint/painter';
import { PRIORITY, type Sheet } from './scene';

export interface PlottedPassage {
  fixes: { position: LatLon; text: string; isRunning: boolean }[];
  /** The positions that the navigator entered. */
  entered: { position: LatLon; text: string }[];
  /** From each fix or entered position along the legs, to the time of the next. */
  runs: LatLon[][];
}

const MOST_FIXES = 400;
const STEPS = 6;

const dayAndClock = (time: Utc) =>
  `${formatLongDate(time).replace(/(?<=[a-z]) .*/, '')} ${formatClock(time).slice(0, 5)}`;

/** With `now`, the last run goes on to that time. */
export function plottedPassage(
  { fixes, starts }: Pick<Passage, 'fixes' | 'starts'>,
  legs: readonly Leg[],
  now?: Utc,
): PlottedPassage {
  const track = new Track(legs);
  const latest = starts.slice(-MOST_FIXES);
  return {
    fixes: fixes
      .slice(-MOST_FIXES)
      .filter(({ isAmbiguous }) => !isAmbiguous)
      .map(({ position, time, isRunning }) => ({
        position,
        isRunning,
        text: dayAndClock(time),
      })),
    entered: latest
      .filter(({ source }) => source === 'entered')
      .map(({ position, time }) => ({ position, text: dayAndClock(time) })),
    runs: latest.map(({ position, time }, i) => {
      const end = latest.at(i + 1)?.time ?? Math.max(time, now ?? time);
      const along = Array.from(
        { length: STEPS + 1 },
        (_, step) => time + ((end - time) * step) / STEPS,
      );
      return track.positionsAt(
        position,
        time,
        [...along, ...track.turnsBetween(time, end)].sort((a, b) => a - b),
      );
    }),
  };
}

/** A fix is a filled dot, a running fix an open one, and an entered position a small grey one. */
export function drawPassage(sheet: Sheet): void {
  const { painter, labels, theme, fontSize } = sheet;
  const { fixes = [], entered = [], runs = [] } = sheet.request.plot.passage ?? {};
  const reckoned = runs.flatMap((run) => sheet.lines(run));
  painter.lines(reckoned, { stroke: theme.inkSoft, width: 1.1, dash: [7, 4] });
  const madeGood = fixes.length > 1 ? sheet.lines(fixes.map(({ position }) => position)) : [];
  painter.lines(madeGood, { stroke: theme.action, width: 1.4 });
  labels.avoidLines(madeGood);
  for (const { position, text } of entered) {
    const at = sheet.point(position);
    if (!sheet.isInView(at)) continue;
    painter.ellipse(circle(at, 2.5), { fill: theme.inkSoft });
    const style = { size: fontSize - 1, colour: theme.inkSoft, halo: theme.sea };
    labels.add({ text, style, anchors: [at], clearance: 7, priority: PRIORITY.track - 1 });
  }
  if (fixes.length === 0) labels.avoidLines(reckoned);
  for (const { position, text, isRunning } of fixes.toReversed()) {
    const at = sheet.point(position);
    if (!sheet.isInView(at)) continue;
    painter.ellipse(circle(at, isRunning ? 2.75 : 3.5), {
      fill: isRunning ? theme.sea : theme.action,
      stroke: theme.action,
      width: 1.25,
    });
    labels.avoid(at, 4);
    labels.add({
      text,
      anchors: [at],
      clearance: 7,
      priority: PRIORITY.track + (isRunning ? 0 : 1),
      style: { size: fontSize - 1, colour: isRunning ? theme.inkSoft : theme.ink, halo: theme.sea },
    });
  }
}
