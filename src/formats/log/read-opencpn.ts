// Sights.xml, as OpenCPN's celestial navigation plugin writes it.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import type { Sky } from '#sky/sky';
import { InputError } from '#base/input-error';
import { parseNumber } from '../number';
import { MAX_ROWS, tooManyRows } from './decode';
import type { Row, Table } from './cells';
import { readRows, type ReadRows } from './rows';

type Attributes = Partial<Record<string, string>>;

interface Document {
  OpenCPNCelestialNavigation?: { ClockError?: Attributes; Sight?: Attributes[] };
}

const TITLES: Table['titles'] = {
  date: 'Date',
  time: 'Time',
  body: 'Body',
  limb: 'BodyLimb',
  hs: 'Measurement',
  sigma: 'MeasurementCertainty',
  time_sigma_s: 'TimeCertainty',
  index_error: 'IndexError',
  eye_height_m: 'EyeHeight',
  temperature_c: 'Temperature',
  pressure_hpa: 'Pressure',
  shore_nm: 'DipShortDistance',
  lat: 'DRLat',
  lon: 'DRLon',
};

const LIMBS = ['lower', 'centre', 'upper'];
const KINDS: Partial<Record<string, string>> = { 1: 'an azimuth', 2: 'a lunar distance' };

/** What the plugin writes, in arcminutes, if the user has said nothing. */
const UNSTATED_CERTAINTY = 10;

const numberIn = (text: string) => Number(text.replace(',', '.'));
const isSet = (text?: string): boolean => text !== undefined && numberIn(text) !== 0;

const hasDr = ({ DRLat, DRLon }: Attributes) => isSet(DRLat) || isSet(DRLon);
/** Then it is where the boat was when the sight was typed in, which may be days later. */
const isBoatPosition = (sight: Attributes) => hasDr(sight) && isSet(sight.DRBoatPosition);
const hasOwnDr = (sight: Attributes) => hasDr(sight) && !isBoatPosition(sight);
const isHidden = ({ Visible }: Attributes) => Visible === '0';

function cellsOf(sight: Attributes, clockError: number): Row['cells'] {
  const { Body = '', BodyLimb = '0', Time = '', Milliseconds = '0' } = sight;
  const isDr = hasOwnDr(sight) && !isHidden(sight);
  const { MeasurementCertainty: certainty = '0' } = sight;
  const fraction = isSet(Milliseconds) ? `.${Milliseconds.padStart(3, '0')}` : '';
  const cells: Row['cells'] = {
    date: sight.Date,
    time: Time.replace(/:\d\d:\d\d/, `$&${fraction}`),
    body: Body,
    limb: LIMBS[Number(BodyLimb)] ?? BodyLimb,
    hs: sight.Measurement,
    sigma: [0, UNSTATED_CERTAINTY].includes(numberIn(certainty)) ? undefined : certainty,
    time_sigma_s: sight.TimeCertainty,
    index_error: sight.IndexError,
    eye_height_m: sight.EyeHeight,
    temperature_c: sight.Temperature,
    pressure_hpa: sight.Pressure,
    horizon: isSet(sight.ArtificialHorizon) ? 'artificial' : undefined,
    shore_nm: isSet(sight.DipShort) ? sight.DipShortDistance : undefined,
    // Despite its name, the plugin adds ClockError to every time, so it is a slow watch's error.
    watch_error_s: String(0 - clockError),
    use: isHidden(sight) ? 'no' : undefined,
    lat: isDr ? sight.DRLat : undefined,
    lon: isDr ? sight.DRLon : undefined,
  };
  return Object.fromEntries(Object.entries(cells).filter(([, value]) => value));
}

function parseDocument(text: string): NonNullable<Document['OpenCPNCelestialNavigation']> {
  if (/<!(DOCTYPE|ENTITY)/i.test(text))
    throw new InputError('This XML has a DOCTYPE, which Sights.xml never has.');
  if ((text.match(/<Sight\b/g)?.length ?? 0) > MAX_ROWS) throw tooManyRows();
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw new InputError(
      `Line ${verdict.err.line}: the XML is damaged. ${verdict.err.msg.slice(0, 200)}`,
    );
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
    isArray: (name) => name === 'Sight',
  });
  let root: Document['OpenCPNCelestialNavigation'];
  try {
    root = (parser.parse(text) as Document).OpenCPNCelestialNavigation;
  } catch (cause) {
    throw new InputError('The XML is damaged.', { cause });
  }
  if (root === undefined)
    throw new InputError(
      'This XML is not a Sights.xml from OpenCPN’s celestial navigation plugin.',
    );
  return root;
}

/** Child elements, which the plugin never writes, are dropped. */
const attributesOf = (element: Attributes = {}): Attributes =>
  Object.fromEntries(Object.entries(element).filter(([, value]) => typeof value === 'string'));

export function readOpenCpn(text: string, sky: Sky): ReadRows & { remarks: string[] } {
  const root = parseDocument(text);
  const sights = (root.Sight ?? []).map(attributesOf);
  const clockError = parseNumber(attributesOf(root.ClockError).Seconds ?? '0', {
    min: -86_400,
    max: 86_400,
  });
  const remarks: string[] = [];
  const rows = sights.flatMap((sight, index): Row | [] => {
    const place = `Sight ${index + 1}`;
    if (isSet(sight.Type)) {
      remarks.push(
        `${place} is ${KINDS[sight.Type ?? ''] ?? 'of another kind'}, not an altitude, and is left out.`,
      );
      return [];
    }
    const source = [sight.Date, sight.Time, sight.Body, sight.Measurement].join(' ');
    return { place, source, cells: cellsOf(sight, clockError) };
  });
  if (sights.some(isBoatPosition)) {
    remarks.push(
      'The boat’s position when a sight was typed in is not a DR for that sight, and is left out.',
    );
  }
  if (sights.some((sight) => isHidden(sight) && hasOwnDr(sight)))
    remarks.push('A hidden sight’s DR is left out with it.');
  const read = readRows({ rows, titles: TITLES }, sky);
  const isAdvanced = sights.some((sight) => !isHidden(sight) && isSet(sight.ShiftNm));
  return { ...read, log: isAdvanced ? { ...read.log, needsTrack: true } : read.log, remarks };
}
