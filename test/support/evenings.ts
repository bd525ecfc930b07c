// A passage of exact sights from one place, evening after evening.
import { WorkedLog } from '#nav/reduce';
import { milesBetween } from '#nav/sailings';
import { DAY, HOUR, MINUTE } from '#sky/calendar';
import { DATE, TRUTH } from './round';
import { sightOf } from './simulate';
import { sky } from './sky';

export const DUSK = Date.parse(`${DATE}T20:10Z`);
const STARS = ['Schedar', 'Diphda', 'Altair', 'Hamal', 'Vega'];
/** Stars a minute apart, each with its error, on the evening of a day from 0. */
export const evening = (day, errors = [0, 0, 0], from = TRUTH, stars = STARS) =>
  errors.map((error, i) => sightOf(stars[i], DUSK + day * DAY + i * MINUTE, from, error));
/** The Sun on the day after the first evening, so many hours from noon. */
export const sun = (hours, error = 0) =>
  sightOf('Sun', DUSK + Math.round((18.25 + hours) * HOUR), TRUTH, error, { limb: 'lower' });
/** Barely under way, so that a current is allowed for and the reckoning ages. */
export const DRIFTING = [{ time: DUSK, course: 0, speed: 0.001 }];
export const worked = (sights, options, more) =>
  new WorkedLog(sky, { sights: sights.flat(), legs: DRIFTING, positions: [], ...more }, options);
export const missOf = ({ position }, place = TRUTH) => milesBetween(position, place);
