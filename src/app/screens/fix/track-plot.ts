import { plottedPassage } from '#charts/sheet/passage';
import type { Plot } from '#charts/sheet/request';
import type { Utc } from '#sky/calendar';
import type { Session } from '../../vessel/session.svelte';

/** `round`, with the open log's track in place of its lines. A track needs two fixes, or the vessel's DR at `minute`. */
export function trackPlot(session: Session, round: Plot, minute: Utc): Plot {
  const { vessel, book } = session;
  const now = session.isOnPassage && vessel.isUnderWay ? vessel.at(minute) : undefined;
  const { fixes, starts } = session.passage.value ?? { fixes: [], starts: vessel.starts };
  if (!now && fixes.length < 2) return round;
  return {
    ...round,
    ...{ lines: [], crossings: [], drTrack: [], fixTrack: [], dr: now?.position, drClock: 'now' },
    passage: plottedPassage({ fixes, starts: vessel.plotted(starts) }, book.log.legs, now?.time),
  };
}
