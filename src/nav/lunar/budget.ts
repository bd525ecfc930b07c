// How far a lunar's time can be trusted. Each error of angle is divided by the rate of the distance.
import type { Arcminutes, Degrees, Seconds } from '#base/units';
import { appearance } from '#sky/appearance';
import { hasLimb, isSolarBody } from '#sky/bodies';
import { toCalendar, type Utc } from '#sky/calendar';
import type { Moment } from '#sky/moment';
import { refraction, type Weather } from '#sky/refraction';
import { apparentAltitudes, clear, upwardShares } from './clear';
import { READING_SIGMA, type Lunar, type LunarBudget } from './lunar';
import { mapPair } from './reading';
import type { Trial } from './trial';

/** A sight's own error at sea, with the error that all share. */
const MEASURED_ALTITUDE: Arcminutes = 2;
/** A place that is called known is taken to be good to a mile. */
const COMPUTED_ALTITUDE: Arcminutes = 1;

/** Our own allowance: 1% for the weather, growing to a tenth of the whole at the horizon. */
export function refractionSigma(apparent: Degrees, weather: Weather): Arcminutes {
  const lift = 60 * refraction(apparent, weather);
  return Math.abs(lift) * (0.01 + 0.003 * lift);
}

/** 0.8 s for each century from 1820, squared (Morrison and Stephenson 2004, as NASA's eclipse pages give it). */
function deltaTSigma(time: Utc): Seconds {
  const { year } = toCalendar(time);
  // Our own era is measured, or closely forecast.
  return year >= 1900 && year <= 2050 ? 0 : 0.8 * ((year - 1820) / 100) ** 2;
}

/** The eye takes a planet's light for its centre, and that lies towards the lit limb. */
function phaseOffset(moment: Moment, { body }: Lunar, { discs }: Trial): Arcminutes {
  if (!isSolarBody(body) || hasLimb(body)) return 0;
  return discs.body.sd * (1 - appearance(moment, body).litFraction);
}

export function budgetOf(
  lunar: Lunar,
  moment: Moment,
  solved: Trial,
  secondsPerMinute: Seconds,
): LunarBudget {
  const { discs, clearing, doubt } = solved;
  const seen = apparentAltitudes(discs, lunar);
  const bent = mapPair(
    upwardShares(clearing.apparent, seen),
    (upward, which) => upward * refractionSigma(seen[which], lunar),
  );
  const computed = Math.max(COMPUTED_ALTITUDE, lunar.placeSigma ?? 0);
  const step = (lunar.altitudes ? MEASURED_ALTITUDE : computed) / 60;
  const moved = mapPair(discs, (disc, which) => {
    const lowered = { ...discs, [which]: { ...disc, altitude: disc.altitude - step } };
    return 60 * (clear(lunar, lowered, clearing.ellipsoid).cleared - clearing.cleared);
  });
  return {
    reading: secondsPerMinute * (lunar.sigma ?? READING_SIGMA),
    refraction: secondsPerMinute * Math.hypot(bent.moon, bent.body),
    altitudes: secondsPerMinute * Math.hypot(moved.moon, moved.body, doubt),
    phase: secondsPerMinute * phaseOffset(moment, lunar, solved),
    deltaT: deltaTSigma(moment.time),
  };
}
