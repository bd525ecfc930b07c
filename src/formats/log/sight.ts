// The sight that a row holds, and what its other figures say against it.
import { quoted } from '#base/words';
import { correct, dip } from '#nav/corrections';
import { DEFAULT_CONDITIONS, trueTime, UNKNOWN_BODY, type Sight } from '#nav/log';
import { hasLimb, isSolarBody } from '#sky/bodies';
import { isSolarSystemReliable, type Sky } from '#sky/sky';
import { formatNumber } from '../number';
import { attempt, type Cells } from './cells';
import { CONDITIONS } from './columns';
import * as fields from './fields';
import type { RowTime } from './times/clocks';

/** Tables and programs differ by less than this, in arcminutes, when they are given the same figures. */
const SAME_CORRECTION = 0.5;

/** `IC on`, but not `IC (+ on)` or `IE on/off`. */
const NAMES_ONE_SIDE = /^[\w .]+[ (]+(on|off)( the)?( arc)?\)?$/i;

function checkCorrections(cells: Cells, sight: Sight, sky: Sky): void {
  const time = trueTime(sight);
  const isSolar = isSolarBody(sight.body);
  const eyeHeightM = cells.number('dip');
  const dipOff =
    eyeHeightM === undefined ? 0 : dip({ ...DEFAULT_CONDITIONS, eyeHeightM }) - dip(sight);
  if (Math.abs(dipOff) > SAME_CORRECTION)
    cells.doubt(
      'dip',
      `The height of eye and the horizon give ${formatNumber(dip(sight), 1)}′, which is used.`,
    );
  for (const column of CONDITIONS.indexError)
    if (
      /^[-−]/.test(cells.row.cells[column] ?? '') &&
      NAMES_ONE_SIDE.test(cells.titles[column] ?? '')
    )
      cells.doubt(column, 'Its minus is taken to turn round the side that the title names.');
  if (sight.isCorrected || !cells.has('ho') || (isSolar && !isSolarSystemReliable(time))) return;
  const stated = attempt(() => cells.number('ho'));
  const { ho } = correct(
    sight.altitude,
    sight,
    isSolar ? sky.at(time).place(sight.body) : undefined,
  );
  const off = 60 * ((stated ?? ho) - ho);
  if (stated === undefined) cells.doubt('ho', 'It is not an angle, and is not used.');
  else if (Math.abs(off) > SAME_CORRECTION) {
    const side = off > 0 ? 'above' : 'below';
    cells.doubt(
      'ho',
      `It is ${formatNumber(Math.abs(off), 1)}′ ${side} the corrected ${cells.title('hs')}, which is used. Is the height of eye or the index error missing?`,
    );
  }
}

export function sightIn(cells: Cells, when: RowTime, sky: Sky): Sight | undefined {
  const column = cells.has('hs') ? 'hs' : 'ho';
  const altitude = cells.number(column);
  let named = cells.read('body', (text) => fields.parseBody(text, sky.catalogue));
  if (altitude === undefined) {
    if (!named) return undefined;
    const wanted = 'ho' in cells.titles && !('hs' in cells.titles) ? 'ho' : 'hs';
    throw cells.fault(wanted, `It is empty, but ${named.body} is named. A sight needs hs or ho.`);
  }
  if (!named && 'body' in cells.titles)
    throw cells.fault('body', 'It is empty. Write ? if the body is not known.');
  named ??= { body: UNKNOWN_BODY };
  const limb = cells.read('limb', fields.parseLimb) ?? named.limb;
  if (named.limb && limb !== named.limb)
    throw cells.fault('limb', `It disagrees with ${quoted(cells.row.cells.body ?? '')}.`);

  const usual = DEFAULT_CONDITIONS;
  const sight: Sight = {
    time: when.time,
    body: named.body,
    limb: hasLimb(named.body) || named.body === UNKNOWN_BODY ? limb : undefined,
    altitude,
    isCorrected: column === 'ho',
    indexError: cells.either('index_error', 'ic') ?? usual.indexError,
    eyeHeightM:
      cells.either('eye_height_m', 'eye_height_ft') ?? cells.number('dip') ?? usual.eyeHeightM,
    temperatureC: cells.either('temperature_c', 'temperature_f') ?? usual.temperatureC,
    pressureHpa: cells.either('pressure_hpa', 'pressure_inhg') ?? usual.pressureHpa,
    horizon: cells.read('horizon', fields.parseHorizon) ?? usual.horizon,
    shoreNm: cells.number('shore_nm') || undefined,
    watchError: when.watchError,
    watchSigma: cells.number('watch_error_sigma_s') || undefined,
    sigma: cells.number('sigma'),
    timeSigma: (cells.number('time_sigma_s') ?? when.timeSigma) || undefined,
    use: cells.read('use', fields.parseUse) ?? true,
    bearing: cells.number('bearing'),
    note: cells.read('note', String) ?? '',
  };
  const fault = fields.faultOf(sight);
  if (fault) throw cells.fault(fault.field === 'limb' ? 'limb' : column, fault.cause);
  checkCorrections(cells, sight, sky);
  return sight;
}
