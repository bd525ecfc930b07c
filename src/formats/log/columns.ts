// What a column of a log can hold, and the titles that people give it.

interface Meaning {
  /** As the app says it. */
  label: string;
  /** Titles that mean nothing else. Case, spaces and punctuation do not count. */
  sure?: string;
  /** Titles that give way to a sure one, or to cells that are something else. */
  likely?: string;
}

// prettier-ignore
const MEANINGS = {
  date: {
    label: 'Date',
    likely: 'day dt datum sightdate',
  },
  utc_date: {
    label: 'Date at Greenwich',
    sure: 'dateutc gmtdate',
    likely: 'greenwichdate utdate gdate gd',
  },
  zone_date: { label: 'Date on board', likely: 'localdate shipdate shipsdate ztdate' },
  time: {
    label: 'Time',
    sure: 'datetime timestamp dateandtime watchtime sighttime',
    likely: 'watch wt clock clocktime timeofsight obstime observationtime when dtg start started starttime ' +
      'timeatstart stopwatchstart stopwatchstarted watchstart watchstarted hack hacktime basetime',
  },
  utc: {
    label: 'Time, UTC',
    sure: 'gmt ut ut1 timeutc utctime timegmt gmttime datetimeutc',
    likely: 'zulu uttime universaltime greenwichtime greenwichmeantime utcdatetime',
  },
  zone_time: {
    label: 'Zone time',
    likely: 'zt lt local localtime shiptime shipstime boattime localdatetime',
  },
  chronometer: {
    label: 'Chronometer time',
    likely: 'chron chrono chronometertime chrontime chronotime ct deckwatch deckwatchtime dwt',
  },
  elapsed: {
    label: 'Stopwatch time',
    likely: 'elapsedtime timeelapsed stopwatch stopwatchtime sw lap split sincestart timesincestart',
  },
  zd: { label: 'Zone description', likely: 'zonedescription zonedesc zonedescr' },
  utc_offset: { label: 'Hours ahead of UTC', likely: 'gmtoffset utoffset offsetfromutc' },
  zone: { label: 'Time zone', likely: 'tz timezone offset' },
  watch_error_s: {
    label: 'Watch error, + if fast',
    sure: 'watcherror chronometererror we clockerror clockerrors',
    likely: 'ce dwe chronerror chronerr chronoerror chronoerr watcherr deckwatcherror timeerror ' +
      'fast watchfast clockfast chronometerfast chronfast',
  },
  watch_correction_s: {
    label: 'Watch correction, + if slow',
    likely: 'watchcorrection watchcorr wc cc chronometercorrection chroncorr chronocorr clockcorrection ' +
      'timecorrection slow watchslow clockslow chronometerslow chronslow',
  },
  watch_error_sigma_s: { label: 'Doubt of the watch error' },
  time_sigma_s: { label: 'Error of the time' },

  body: {
    label: 'Body',
    sure: 'object star name celestialbody bodyname starname',
    likely: 'sight target planet starplanet celestialobject heavenlybody obj bodylimb bodyandlimb',
  },
  limb: { label: 'Limb', likely: 'llul ulll lu edge' },
  hs: {
    label: 'Sextant altitude',
    sure: 'sextant sextantaltitude sextantreading sextantangle reading',
    likely: 'altitude alt angle sextalt sextantalt sext sextantheight heightsextant sa measuredaltitude ' +
      'measured measurement sextanths altitudehs alths hsaltitude sextantaltitudehs',
  },
  ho: {
    label: 'Corrected altitude',
    sure: 'observedaltitude correctedaltitude truealtitude',
    likely: 'truealt correctedalt altitudeho observedaltitudeho',
  },
  index_error: {
    label: 'Index error',
    sure: 'ie indexerr',
    likely: 'idxerr idxerror inderr sextanterror sextantindexerror indexerrorie',
  },
  ic: { label: 'Index correction', sure: 'indexcorrection indexcorr', likely: 'idxcorr indexcorrn' },
  eye_height_m: {
    label: 'Height of eye, m',
    sure: 'hoe he eye eyeheight heightofeye heighteye',
    likely: 'htofeye hteye eyeht hofe hofeye eyelevel eh observerheight',
  },
  eye_height_ft: { label: 'Height of eye, ft', sure: 'hoeft heft eyeft heightofeyeft' },
  dip: { label: 'Dip', likely: 'dipcorr dipcorrection' },
  temperature_c: { label: 'Temperature, °C', sure: 'temperature temp airtemp airtemperature' },
  temperature_f: { label: 'Temperature, °F', sure: 'tempf' },
  pressure_hpa: {
    label: 'Pressure, hPa',
    sure: 'pressure baro barometer presshpa hpa mbar',
    likely: 'press pres airpressure barometricpressure mb',
  },
  pressure_inhg: { label: 'Pressure, inHg', sure: 'baroinhg inhg' },
  horizon: { label: 'Horizon' },
  shore_nm: { label: 'Distance of the shore', sure: 'shore dipshort' },
  sigma: { label: 'Error of the sight' },
  use: { label: 'Use', sure: 'used include' },
  bearing: { label: 'Bearing', sure: 'brg azimuth' },
  note: { label: 'Note', sure: 'notes comment comments remark remarks' },

  lat: { label: 'DR latitude', sure: 'latitude drlat drlatitude', likely: 'lats latitudes eplat eplatitude drl' },
  lon: {
    label: 'DR longitude',
    sure: 'long lng longitude drlon drlong drlongitude',
    likely: 'eplon eplong eplongitude drlng drlo drlambda',
  },
  position: {
    label: 'DR',
    likely: 'dr ep ap pos posn drposition drpos drposn deadreckoning deadreckoningposition ' +
      'estimatedposition assumedposition latlon latlong drlatlon drlatlong latitudelongitude',
  },
  dr_time: { label: 'Time of the DR', likely: 'timeofdr' },
  course: {
    label: 'Course',
    sure: 'crs',
    likely: 'heading hdg cse co steered steering coursesteered shipscourse shipshead ' +
      'coursespeed courseandspeed cs',
  },
  true_course: {
    label: 'True course',
    sure: 'cog courset coursetrue',
    likely: 'trueheading truehdg tc track cmg coursemadegood courseoverground cogsog',
  },
  magnetic_course: {
    label: 'Magnetic course',
    likely: 'magcourse magneticheading magheading maghdg magnetic mc',
  },
  compass_course: { label: 'Compass course', likely: 'compass compassheading compasshdg' },
  variation: { label: 'Variation', likely: 'var varn magvar magneticvariation' },
  deviation: { label: 'Deviation', likely: 'dev devn' },
  speed: {
    label: 'Speed',
    sure: 'sog spd knots',
    likely: 'sp kts kt kn stw boatspeed shipspeed shipsspeed logspeed bsp smg speedoverground speedmadegood',
  },
  log: { label: 'Log reading', likely: 'logreading distancelog triplog trip patentlog sumlog odometer' },

  // The app writes these, so that a log comes back whole.
  run_by_log_nm: { label: 'Log reading that corrects the speeds' },
  course_given: { label: 'Course given' },
  leg_keeps: { label: 'Kept from the leg before' },
  fix_accepted: { label: 'Fix accepted' },
  error_model: { label: 'Errors' },
  sight_sigma: { label: 'Error of each sight' },
  common_sigma: { label: 'Error common to all sights' },
  horizon_sigma: { label: 'Error of the horizon' },
  watch_sigma_s: { label: 'Error of the watch' },
  current_sigma_kn: { label: 'Unknown current' },
  entry_kind: { label: 'Kind of entry' },
  check_head: { label: 'Ship’s head at a compass check' },
  check_variation: { label: 'Variation at a compass check' },
  lunar_distance: { label: 'Lunar distance' },
  lunar_limb: { label: 'Limb of a lunar distance' },
  lunar_moon_hs: { label: 'Moon’s altitude at a lunar' },
  lunar_moon_limb: { label: 'Limb of the Moon’s altitude' },
  lunar_body_hs: { label: 'Other altitude at a lunar' },
} satisfies Record<string, Meaning>;

export type Column = keyof typeof MEANINGS;
export const COLUMNS: Record<Column, Meaning> = MEANINGS;

/** Said of a column whose figures do not matter. */
export const IGNORE = 'ignore';

/** In order of trust. */
export const CLOCKS = ['utc', 'chronometer', 'time', 'zone_time'] as const satisfies Column[];
export const DATES = ['date', 'utc_date', 'zone_date'] as const satisfies Column[];
export const ZONES = ['zd', 'utc_offset', 'zone'] as const satisfies Column[];
export const COURSES = [
  'true_course',
  'course',
  'magnetic_course',
  'compass_course',
] as const satisfies Column[];

/** The conditions of a sight, each with the columns that may give it. */
export const CONDITIONS = {
  indexError: ['index_error', 'ic'],
  eyeHeightM: ['eye_height_m', 'eye_height_ft', 'dip'],
  temperatureC: ['temperature_c', 'temperature_f'],
  pressureHpa: ['pressure_hpa', 'pressure_inhg'],
  watchError: ['watch_error_s', 'watch_correction_s'],
  horizon: ['horizon'],
  shoreNm: ['shore_nm'],
} as const satisfies Record<string, Column[]>;

export const isAmong = (columns: readonly Column[], column?: Column): boolean =>
  column !== undefined && columns.includes(column);

/** The columns that say what this one does, itself among them. */
export const alternativesOf = (column: Column): readonly Column[] =>
  [...Object.values(CONDITIONS), ZONES, COURSES, CLOCKS, DATES].find((some) =>
    isAmong(some, column),
  ) ?? [column];
