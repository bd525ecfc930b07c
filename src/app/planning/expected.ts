import { errorModelOf, withWatchOf } from '#nav/errors/model';
import { expectedEllipse } from '#nav/plan/geometry';
import type { Pointing } from '#nav/plan/pointing';
import { session } from '../state/loaded.svelte';
import { view } from '../view/view.svelte';

/** With the errors that the vessel's fixes allow for, and any doubt of the watch. */
export function expectedFor(sights: readonly Pointing[]) {
  const conditions = sights.map(({ time }) => session().conditionsAt(time));
  const model = withWatchOf(errorModelOf(session().vessel.book.options), conditions);
  return expectedEllipse(sights, model, view.place.lat);
}
