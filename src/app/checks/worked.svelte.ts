// The answers to checks, kept in step with what is typed.
import type { NauticalMiles } from '#base/units';
import type { CompassBearing, LoggedLunar } from '#nav/checks';
import { SIGMAS_TO_95 } from '#nav/errors/ellipse';
import { milesBetween } from '#nav/sailings';
import { session } from '../state/loaded.svelte';
import { planWorker } from '../workers/plan';
import { Query } from '../workers/query.svelte';

const SAME_PLACE: NauticalMiles = 1;

export const compassCheckOf = (taken: () => CompassBearing | undefined) =>
  new Query(taken, async (value) => ({
    taken: value,
    check: await planWorker.call((plan) => plan.compass(value)),
  }));

/** A lunar that was placed at the vessel's DR has that DR's error. */
function withPlaceError(lunar?: LoggedLunar): LoggedLunar | undefined {
  const dr = lunar && session().vessel.at(lunar.time);
  if (!dr || milesBetween(dr.position, lunar) > SAME_PLACE) return lunar;
  return { ...lunar, placeSigma: dr.ellipse.major / SIGMAS_TO_95 };
}

export const workedLunarOf = (taken: () => LoggedLunar | undefined) =>
  new Query(
    () => withPlaceError(taken()),
    async (value) => ({
      lunar: value,
      worked: await planWorker.call((plan) => plan.lunar(value)),
    }),
  );
