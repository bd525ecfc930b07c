import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readLog, sourceOf } from '#formats/log/read';
import { readFormat, shownIn } from '#formats/log/xlsx-shown';
import { sky } from '../support/sky';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A cell is a text, a number, or a serial time in a list of one. */
const cellOf = (value) =>
  typeof value === 'string'
    ? `<c t="inlineStr"><is><t>${value}</t></is></c>`
    : `<c${Array.isArray(value) ? ' s="1"' : ''}><v>${value}</v></c>`;
const rowsOf = (rows) => rows.map((row) => `<row>${row.map(cellOf).join('')}</row>`).join('');

/** Style 2 has the `format`, and style 3 is struck out. A sheet whose name starts with _ is hidden. */
function workbook(sheets, { after = '', format = '0', settings = '' } = {}) {
  const code = format.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
  const each = (write) => Object.keys(sheets).map(write).join('');
  const files = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}">${settings}<sheets>${each((name) => `<sheet name="${name}" state="${name[0] === '_' ? 'hidden' : 'visible'}" r:id="${name}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${OFFICE}/styles" Target="styles.xml"/>${each((name) => `<Relationship Id="${name}" Type="${OFFICE}/worksheet" Target="${name}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><fonts><font><strike val="false"/></font><font><strike/></font></fonts><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="0" fontId="1"/><xf numFmtId="20"/><xf numFmtId="21"/></cellXfs></styleSheet>`,
  };
  for (const [name, rows] of Object.entries(sheets))
    files[`xl/${name}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows}</sheetData>${after}</worksheet>`;
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

const readBook = async (sheets, more?) => readLog(await sourceOf(workbook(sheets, more)), sky);
const logIn = async (sheets, more?) => (await readBook(sheets, more)).log;
const CLOCK = (20 * 3600 + 10 * 60 + 28) / 86_400;

test('dates, times and angles that a spreadsheet keeps as days lose no second', async () => {
  const { sights, unread } = await logIn({
    Sights: rowsOf([
      ['Date', [45_993], 'IE', 1.2],
      ['Body', 'Time', 'Hs'],
      ['Vega', [CLOCK], [49.19 / 24]],
    ]),
  });
  expect(unread).toBeUndefined();
  expect(sights).toMatchObject([
    {
      time: Date.UTC(2025, 11, 2, 20, 10, 28),
      altitude: expect.closeTo(49.19, 9),
      indexError: 1.2,
    },
  ]);
});

test('times that are all whole minutes have no seconds, and another sheet’s figures are told of', async () => {
  const { sights, unread } = await logIn({
    Boat: rowsOf([['Height of eye', 3]]),
    Sights: rowsOf([
      ['Time', 'Body', 'Hs'],
      [[45_993.75], 'Vega', 30],
    ]),
  });
  expect(sights).toMatchObject([{ time: Date.UTC(2025, 11, 2, 18), timeSigma: 20 }]);
  expect(unread).toEqual([expect.stringContaining('The sheet "Boat"')]);
});

const withCells = (titles, xml) => ({
  A: `${rowsOf([['Time', 'Body', ...titles]])}<row>${cellOf('2025-12-02 20:10:28')}${cellOf('Vega')}${xml}</row>`,
});

const SECOND = 1 / 86_400;
const formatted = (title, value, format, style = 2) =>
  readBook(withCells(['Hs', title], `${cellOf(30)}<c s="${style}"><v>${value}</v></c>`), {
    format,
  });

test.each([
  ['HoE', 10, '0.0" ft"', { eyeHeightM: expect.closeTo(3.048, 9) }],
  ['HoE', 10, `0"'"`, { eyeHeightM: expect.closeTo(3.048, 9) }],
  ['HoE (ft)', 2.54, '0.0\\ \\m', { eyeHeightM: 2.54 }],
  ['IC', -1.5, '0.0" on";0.0" off"', { indexError: -1.5 }],
  ['IE', 3, `0.0"' Off"`, { indexError: -3 }],
  ['IE', -3, `+0.0"'";[Red]-0.0"'"`, { indexError: -3 }],
  ['IE', -3, `0.0"'";(0.0"'")`, { indexError: -3 }],
  ['IE', 3, '"-"0.0', { indexError: -3 }],
  ['IE', -3, '#,##0.0_);(#,##0.0)', { indexError: -3 }],
  ['Temp', 86, '0"°F"', { temperatureC: 30 }],
  ['WE', 2, 'General" min slow"', { watchError: -120 }],
  ['WE', 20 * SECOND, 'mm:ss" slow"', { watchError: -20 }],
  ['WE', 120 * SECOND, 'h:mm:ss', { watchError: 120 }],
  ['WE', 80 * SECOND, '[m]"m "ss"s"', { watchError: 80 }],
])('under %s, %f in the format %s is read as it is shown', async (title, value, format, sight) =>
  expect((await formatted(title, value, format)).log.sights).toMatchObject([sight]),
);

test('a unit that is not known is refused, as it is in text', async () =>
  expect((await formatted('HoE', 250, '0" cm"')).problems[0].message).toContain('"250 cm"'));

test('minutes and seconds that a spreadsheet took for hours and minutes are as they were typed', async () => {
  const errorIn = async (style) =>
    (await formatted('WE', 1200 * SECOND, '0', style)).log.sights[0].watchError;
  expect([await errorIn(4), await errorIn(5)]).toEqual([20, 1200]);
});

test('an angle that is kept as hours has its hemisphere', async () => {
  const cells = `${cellOf(30)}<c s="2"><v>${24.4 / 24}</v></c>${cellOf(10)}`;
  const log = await logIn(withCells(['Hs', 'Lat', 'Lon'], cells), { format: `[h]"°"mm"'S"` });
  expect(log.positions).toMatchObject([{ lat: expect.closeTo(-24.4, 9) }]);
});

test.each(['1', 'true'])('dates count from 1904 if date1904 is %s', async (flag) => {
  const A = rowsOf([
    ['Time', 'Body', 'Hs'],
    [[45_993 - 1462 + CLOCK], 'Vega', 30],
  ]);
  const { sights } = await logIn({ A }, { settings: `<workbookPr date1904="${flag}"/>` });
  expect(sights[0].time).toBe(Date.UTC(2025, 11, 2, 20, 10, 28));
});

test('what is hidden or struck out is told of, and a hidden sheet gives way', async () => {
  const { A } = withCells(['Hs', 'IE'], `<c s="3"><v>30</v></c>${cellOf(1)}`);
  const Today = A.replace('</row><row>', '</row><row hidden="1">');
  const { sights, unread } = await logIn(
    { _Example: withCells(['Hs', 'IE', 'HoE'], [45, 1, 2].map(cellOf).join('')).A, Today },
    {
      after:
        '<cols><col min="4" max="9" hidden="true"/><col min="1" max="1" hidden="false"/></cols>',
    },
  );
  expect(sights).toMatchObject([{ altitude: 30 }]);
  expect(unread).toEqual(
    ['Row 2 is hidden', 'Row 2 is struck out', 'Column D is hidden', '"_Example"'].map((words) =>
      expect.stringContaining(words),
    ),
  );
});

test('a formula is its saved value, and is refused if it has none', async () => {
  const formula = (value) => withCells(['Hs'], `<c><f>30+6/60</f><v>${value}</v></c>`);
  expect((await logIn(formula(30.1))).sights).toMatchObject([{ altitude: 30.1 }]);
  expect((await readBook(formula(''))).problems[0].message).toContain('It is a formula');
});

test('a spreadsheet’s error is not an empty cell', async () => {
  const { problems } = await readBook(
    withCells(['Hs', 'IE'], `${cellOf(30)}<c t="e"><v>#REF!</v></c>`),
  );
  expect(problems[0].message).toContain('"#REF!" is not a number');
});

test('a cell that is merged down a column holds for each row, and a date goes on past midnight', async () => {
  const rows = rowsOf([
    ['Time', 'Hs', 'Body', 'Date', 'IE'],
    ['23:59:10', 30, 'Vega', [45_993], 1.2],
    ['00:01:05', 31],
  ]);
  const merges = ['C2:C3', 'D2:D3', 'E2:E9'].map((ref) => `<mergeCell ref="${ref}"/>`).join('');
  const { sights, unread } = await logIn(
    { A: rows },
    { after: `<mergeCells>${merges}</mergeCells>` },
  );
  expect(unread).toBeUndefined();
  expect(sights[1]).toMatchObject({
    time: Date.UTC(2025, 11, 3, 0, 1, 5),
    body: 'Vega',
    indexError: 1.2,
  });
});

test.each([
  ['limit of 20 MB', workbook({ A: ' '.repeat(21 * 2 ** 20) })],
  ['limit of 10,000 rows', workbook({ A: '<row r="1000000"><c><v>1</v></c></row>' })],
  ['limit of 200 columns', workbook({ A: '<row><c r="XFD1"><v>1</v></c></row>' })],
  ['not an .xlsx workbook', zipSync({ 'a.txt': strToU8('a') })],
  ['not an .xlsx workbook', workbook({ A: '' }).slice(0, 200)],
])('a workbook is refused: %s', (cause, bytes) => expect(sourceOf(bytes)).rejects.toThrow(cause));

test.each([
  ['0.0"N";0.0"S"', 24.5, '24.5 N'],
  ['0.0"N";0.0"S"', -24.5, '24.5 S'],
  ['0.0"N";0.0"S"', 0, '0 N'],
  ['0.0" on";0.0', -1.2, undefined],
  ['0.0" ft"', -2, '-2 ft'],
  ['0.0', 0.01, undefined],
  ['h:mm:ss', 0.5, undefined],
])('the format %s shows %d as %s', (code, value, shown) =>
  expect(shownIn(value, readFormat(code), 0)).toBe(shown),
);
