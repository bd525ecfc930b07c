// How a file's lines fall into a header and rows. A cell under the wrong title would move a position.
import { describe, expect, test } from 'vitest';
import { logOf, read } from '../support/logs';

const text = (...lines) => lines.join('\n');
const CLEAN = text(
  'time,body,hs,index_error,lat,lon',
  '2025-12-02 20:10:28,Vega,49 11.4,1.2,24 24.0N,38 30.0W',
  '2025-12-02 20:12:05,Rigil Kentaurus,9 05.0,1.2,,',
);

test.each(
  Object.entries({
    'titles that are merged over their parts': [
      'Date,Time,Body,Hs,,IE,Lat,,,Lon,,',
      ',,,Deg,Min,,Deg,Min,N/S,Deg,Min,E/W',
      '2025-12-02,20:10:28,Vega,49,11.4,1.2,24,24.0,N,38,30.0,W',
      '2025-12-02,20:12:05,Rigil Kentaurus,9,5.0,1.2,,,,,,',
    ],
    'a title that is broken over two lines': [
      'Time,Body,Sextant,Index,DR,',
      ',,altitude,error,Lat,Lon',
      ...CLEAN.split('\n').slice(1),
    ],
    'a heading over titles that stand alone': [
      'Sights,,,,Reckoning',
      'Time,Body,Hs,IE,Lat,Lon',
      ...CLEAN.split('\n').slice(1),
    ],
    'two files joined end to end': CLEAN.split('\n').toSpliced(
      2,
      0,
      '\ufefftime,body,hs,index_error,lat,lon',
    ),
    'a body before the time, with a setting among the rows': [
      'Body,Time,Hs,Lat,Lon',
      'IE 1.2',
      'Vega,2025-12-02 20:10:28,49 11.4,24 24.0N,38 30.0W',
      'Rigil Kentaurus,2025-12-02 20:12:05,9 05.0,,',
    ],
    'a row that begins with a word that could be a label': [
      'Kind,Time,Body,Hs,IE,Lat,Lon',
      'DR,2025-12-02 20:10:28,,,,24 24.0N,38 30.0W',
      'Sight,2025-12-02 20:10:28,Vega,49 11.4,1.2,,',
      'Sight,2025-12-02 20:12:05,Rigil Kentaurus,9 05.0,1.2,,',
    ],
    'a ditto under an empty cell': [
      'Time,Body,Hs,IE,Lat,Lon',
      '2025-12-02 20:10:28,Vega,49 11.4,1.2,,',
      '2025-12-02 20:10:28,,,,24 24.0N,38 30.0W',
      '2025-12-02 20:12:05,Rigil Kentaurus,9 05.0,do.,,',
    ],
    'a day under the month and year of the row above': [
      'Year,Month,Day,Time,Body,Hs,IE,Lat,Lon',
      '2025,12,2,20:10:28,Vega,49 11.4,1.2,24 24.0N,38 30.0W',
      ',,2,20:12:05,Rigil Kentaurus,9 05.0,1.2,,',
    ],
    'a year first, under one title': [
      'Date,,,Time,Body,Hs,IE,Lat,Lon',
      '2025,12,2,20:10:28,Vega,49 11.4,1.2,24 24.0N,38 30.0W',
      '2025,12,2,20:12:05,Rigil Kentaurus,9 05.0,1.2,,',
    ],
    'commas after the last cell': CLEAN.split('\n').map((line, i) => (i ? `${line},,` : line)),
    'a form with a column for each sight': [
      'Time,2025-12-02 20:10:28,2025-12-02 20:12:05',
      'Body,Vega,Rigil Kentaurus',
      'Hs,49 11.4,9 05.0',
      'IE,1.2,1.2',
      'Lat,24 24.0N,',
      'Lon,38 30.0W,',
    ],
    'spaces, flush left, with a gap in a row': [
      'Date        Time      Lat       Lon       Body             Hs       IE',
      '2025-12-02  20:10:28  24 24.0N  38 30.0W  Vega             49 11.4  1.2',
      '2025-12-02  20:12:05                      Rigil Kentaurus  9 05.0   1.2',
    ],
    'spaces, flush right, one apart': [
      '      Date     Time      Lat      Lon            Body      Hs  IE',
      '2025-12-02 20:10:28 24 24.0N 38 30.0W            Vega 49 11.4 1.2',
      '2025-12-02 20:12:05                   Rigil Kentaurus  9 05.0 1.2',
    ],
    'spaces, under centred titles': [
      '   Date       Time      Lat       Lon          Body         Hs     IE',
      '2025-12-02  20:10:28  24 24.0N  38 30.0W       Vega       49 11.4  1.2',
      '2025-12-02  20:12:05                      Rigil Kentaurus  9 05.0  1.2',
    ],
    'spaces, with degrees and minutes well apart': [
      'Date        Time      Body             Hs        IE   Lat       Lon',
      '2025-12-02  20:10:28  Vega             49  11.4  1.2  24 24.0N  38 30.0W',
      '2025-12-02  20:12:05  Rigil Kentaurus   9  05.0  1.2',
    ],
    'spaces, with nothing in line': [
      'Date  Time  Body  Hs  IE  Lat  Lon',
      '2025-12-02  20:10:28  Vega  49 11.4  1.2  24 24.0N  38 30.0W',
      '2025-12-02  20:12:05  Rigil Kentaurus  9 05.0  1.2',
    ],
  }),
)('%s: it reads like a clean file', (_, lines) =>
  expect(logOf(text(...lines))).toEqual(logOf(CLEAN)),
);

test.each(['le', 'be'].flatMap((order) => ['\ufeff', ''].map((mark) => [order, mark])))(
  'UTF-16 %s with the mark %j reads like a clean file',
  (order, mark) => {
    const bytes = Buffer.from(mark + CLEAN, 'utf16le');
    expect(read(order === 'be' ? bytes.swap16() : bytes).log).toEqual(logOf(CLEAN));
  },
);

describe('a row with more cells than titles is refused', () => {
  test.each([
    ['a decimal comma shifts it into an empty note', ',', 'Vega,49 11,4,1,', /decimal comma/],
    ['a figure spills past the last title', ',', 'Vega,49 11.4,1.2,,2.5', /decimal comma/],
  ])('when %s', (_, by, cells, cause) => {
    const lines = [['Time', 'Body', 'Hs', 'IE', 'Note'].join(by), `2025-12-02 20:10:28,${cells}`];
    const { log, problems } = read(text(...lines));
    expect(log.sights).toEqual([]);
    expect(problems[0].message).toMatch(cause);
  });
});

test('a quote that is never closed costs no later row', () => {
  const [titles, first, second] = CLEAN.split('\n');
  const { sights } = read(text(`${titles},note`, `${first},"hazy`, `${second},`)).log;
  expect(sights.map(({ body }) => body)).toEqual(['Vega', 'Rigil Kentaurus']);
});

test('a table whose titles are all unknown can be read once they are given', () => {
  const file = text('Kdy,Hvezda,Vyska', '2025-12-02 20:10:28,Vega,49 11.4');
  const columns = { Kdy: 'time', Hvezda: 'body', Vyska: 'hs' };
  expect(read(file, { columns }).log.sights).toMatchObject([{ body: 'Vega', altitude: 49.19 }]);
});

test('a first column with no title is told of, unless it counts the rows', () => {
  const unreadWith = (...figures) => {
    const rows = figures.map((figure) => `${figure},2025-12-02 20:10:28,Vega,30`);
    return logOf(text(',Time,Body,Hs', ...rows)).unread?.length;
  };
  expect([unreadWith(0, 1), unreadWith(1, 2), unreadWith(2, 3)]).toEqual([undefined, undefined, 1]);
});

test('an angle that is worked out beside its parts is told of if a row has only one of the two', () => {
  const rows = ['30,30,30.5', ',,31.5'].map((cells) => `2025-12-02 20:10:28,Vega,${cells}`);
  const { log } = read(text('Time,Body,Deg,Min,Hs', ...rows));
  expect(log.unread).toContainEqual(expect.stringContaining('"Deg" has figures'));
});
