import { describe, expect, test } from 'vitest';
import { clockFace } from '../../../src/display/clock.ts';
import { callsignOf } from '../../../src/engine/model/scenario.ts';
import { writeWorkbook } from '../../../src/formats/export/excel.ts';
import { previewImport } from '../../../src/formats/import/preview.ts';
import { fileOf, leftOutIn, notesOn, read, refusal, timesIn } from '../../support/files.ts';

const textOf = (rows) => (typeof rows === 'string' ? `${rows.replaceAll(' / ', '\n')}\n` : rows);
const readList = (rows, options?) => read(textOf(rows), { unknownClass: 'M', ...options });

/** Each flight as "A1 v 09:00" for a landing, or "B2 ^ 09:01" for a take-off. */
async function movements(rows, options?) {
  const { clock, aircraft } = await readList(rows, options);
  const timeOf = ({ target }) =>
    clockFace(clock)
      .time(target)
      .replace(/(:\d\d):00/, '$1');
  return aircraft
    .map((flight) => `${callsignOf(flight)} ${flight.operation ? '^' : 'v'} ${timeOf(flight)}`)
    .join(', ');
}

describe('a departure', () => {
  test.each([
    'Flight,Kind,Time / A1,Arrival,09:00 / B2,Departure,09:01',
    'Flight,Arr/Dep,STA/STD / A1,ARR,09:00 / B2,DEP,09:01',
    'Flight,A/D,ETA/ETD / A1,a,0900 / B2,d,0901',
    'Flight,Type,Time / A1,A,09:00 / B2,D,09:01',
    'Flight,Dir,Time / A1,In,09:00 / B2,Out,09:01',
    'Flight,AorD,Time / A1,A,09:00 / B2,D,09:01',
    'Flight,Ind,Time / A1,A,09:00 / B2,D,09:01',
    'Flight,Movement,Time / A1,Landing,09:00 / B2,Take-off,09:01',
    'Flight,is_departure,Time / A1,false,09:00 / B2,true,09:01',
    'Flight,IsArrival,Time / A1,1,09:00 / B2,0,09:01',
    'Flug;An/Ab;Zeit / A1;An;09:00 / B2;Ab;09:01',
    'Flug;Richtung;Planzeit / A1;Ankunft;09:00 / B2;Abflug;09:01',
    'Vol;Mouvement;Heure / A1;Arrivée;09:00 / B2;Départ;09:01',
    'Vuelo;Tipo de movimiento;Hora / A1;Llegada;09:00 / B2;Salida;09:01',
    'Volo;A/P;Orario / A1;A;09:00 / B2;P;09:01',
    'Рейс;Направление;Время / A1;Прилёт;09:00 / B2;Вылет;09:01',
    '航班号,进出港,时间 / A1,进港,09:00 / B2,出港,09:01',
    'Flight,STA,STD / A1,09:00, / B2,,09:01',
    'Flight,ETA,ETD / A1,09:00,- / B2,-,09:01',
    'Flight,STA,ETA,STD,ETD / A1,08:50,09:00,, / B2,,,08:55,09:01',
    'Flight,STA,ETA,STD,ETD / A1,09:00,,, / B2,,,09:01,',
    'Flight,ATD,ETD,ETA / A1,,,09:00 / B2,09:20,09:01,',
    'Flug;Ankunft;Abflug / A1;09:00; / B2;;09:01',
    'Flight,A/D,STD,STA / A1,A,07:00,09:00 / B2,D,09:01,11:00',
    'Flight,A/D,Scheduled,ETA,ETD / A1,A,08:50,09:00, / B2,D,09:01,11:00,',
    'Flight,A/D,Scheduled,Estimated / A1,A,09:00, / B2,D,08:40,09:01',
    'Flight,A/D,Time,Status / A1,A,09:00, / B2,D,08:40,Delayed 21 min',
    'Flight,A/D,Time,Status / A1,A,09:00, / B2,D,09:01,ETA 11:20',
    'Flight,Status,Time / A1,Arrival,09:00 / B2,Departure,09:01',
    'Flug;Start/Landung;Zeit / A1;Landung;09:00 / B2;Start;09:01',
    'Flight,From,To,Time / A1,CDG,,09:00 / B2,,FRA,09:01',
    'Flight,ADEP,ADES,Time / A1,LFPG,EGLL,09:00 / B2,EGLL,EDDF,09:01',
    'Flight,From,To,STD,STA / A1,CDG,LHR,08:00,09:00 / B2,LHR,FRA,09:01,10:30',
    'Arrivals / Flight,From,STA / A1,Paris,09:00 / Departures / Flight,To,STD / B2,Rome,09:01',
    'Arrivals / Flight,From,STA / A1,Paris,09:00 / Departures / STD,Gate,ETD,Flight / 08:55,4,09:01,B2',
    'Arrivals / Flight,STA,ETA / A1,08:50,09:00 / Departures / Flight,Scheduled,Estimated / B2,08:55,09:01',
    'Arrivals / Flight,Time / A1,09:00 / Departures / B2,09:01',
  ])('is told from an arrival in %s', async (rows) => {
    expect(await movements(rows)).toBe('A1 v 09:00, B2 ^ 09:01');
  });

  test.each([
    ['Flight,STD / B2,09:01', {}],
    ['Flight,STD,ETD / B2,08:50,09:01', {}],
    ['Flight,To,STD,Expected / B2,Rome,08:50,09:01', {}],
    ['Departures / Flight,Time / B2,09:01', {}],
    ['Flight,Time / B2,09:01', { operation: 'departure' }],
    ['Flight,STD,STA / B2,09:01,11:00', { operation: 'departure' }],
  ])('is all there is in %s, given %j', async (rows, options) => {
    expect(await movements(rows, options)).toBe('B2 ^ 09:01');
  });

  test('may stand above the arrivals, or on a sheet of its own', async () => {
    const stacked = 'Departures / Flight,STD / B2,09:01 / Arrivals / STA,Flight / 09:00,A1';
    expect(await movements(stacked)).toBe('B2 ^ 09:01, A1 v 09:00');
    const workbook = await writeWorkbook([
      {
        name: 'Departures',
        rows: [
          ['Time', 'Flight'],
          ['09:01', 'B2'],
        ],
        isList: true,
      },
      {
        name: 'Arrivals',
        rows: [
          ['Flight', 'STA'],
          ['A1', '09:00'],
        ],
        isList: true,
      },
    ]);
    expect(await movements(workbook)).toBe('A1 v 09:00, B2 ^ 09:01');
    expect(await movements(workbook, { sheet: 'Departures' })).toBe('B2 ^ 09:01');
  });

  test('is not a flight at gate D, nor an arrival that lacks its time', async () => {
    for (const rows of [
      'Flight,Pier,Time / A1,A,09:00 / B2,D,09:01',
      'Flight,WC,ETA / A1,A,09:00 / B2,D,09:01',
      'Flight,Direction,Time / A1,S,09:00 / B2,S,09:01',
    ])
      expect(await movements(rows)).toBe('A1 v 09:00, B2 v 09:01');
    const text = textOf('Flight,Type,STD,STA / A1,A320,07:00,09:00 / B2,A320,07:05, / C3,A320,07:10,09:10');
    expect(await refusal(text)).toMatch(/line 3, column 4 "STA": it is blank/);
  });

  test('never takes the time at its destination, and an unknown mark is refused', async () => {
    const text = textOf('Flight,Type,A/D,STD,STA / A1,A320,A,07:00,09:00 / B2,A320,D,,11:00');
    expect(await refusal(text)).toMatch(/line 3, column 4 "STD": it is blank/);
    expect(await refusal(text.replace(',D,,', ',X,09:01,').concat('C3,A320,A,07:00,09:00\n'))).toMatch(
      /"X" is neither an arrival nor a departure/,
    );
  });

  test('is told by a destination before its times, and lends no time to an arrival', async () => {
    expect(await movements('Flight,To,STD,STA / A1,FRA,09:00,10:50 / B2,MAD,09:10,11:00')).toBe(
      'A1 ^ 09:00, B2 ^ 09:10',
    );
    expect(
      await movements('Flight,To,STD,STA / A1,FRA,09:00,10:50 / B2,MAD,09:10,11:00', {
        operation: 'arrival',
      }),
    ).toBe('A1 v 10:50, B2 v 11:00');
    expect(await refusal(textOf('Flight,Type,A/D,STD / A1,A320,A,07:00 / B2,A320,D,09:01'))).toMatch(
      /line 2, .*take-off time.*--map target/,
    );
  });

  test('has its own date and runway where the list has them', async () => {
    const rows =
      'Flight,Arr date,STA,Arr runway,Dep date,STD,Dep runway / A1,2026-03-14,23:00,27L,,, / B2,,,,2026-03-15,06:00,27R';
    expect(await movements(rows)).toBe('A1 v 23:00, B2 ^ 06:00 +1');
    expect((await readList(rows)).aircraft.map(({ runways }) => runways)).toEqual([['27L'], ['27R']]);
  });

  test('is left out if cancelled, but not if diverted, and shares no aircraft with an arrival', async () => {
    const rows =
      'Flight,STA,STD,Status,Reg / A1,09:00,,,GA / B2,,Cancelled,,GB / C3,,09:00,Diverted,GA / D4,,09:05,Cancelled,GD';
    const scenario = await readList(rows);
    expect(leftOutIn(scenario)).toEqual(['B2', 'D4']);
  });

  test('does not go before its target unless that is asked for', async () => {
    const rows = 'Flight,A/D,Time / A1,A,09:00 / B2,D,09:01';
    expect(timesIn(await readList(rows), 'earliest')).toEqual(['08:59:00', '09:01:00']);
    expect(timesIn(await readList(rows, { early: 120 }), 'earliest')).toEqual(['08:58:00', '08:59:00']);
  });

  test('brings the gaps that it needs, and says where they are from', async () => {
    const text = textOf('Flight,Type,A/D,Time / A1,A320,A,09:00 / B2,B77W,D,09:01 / C3,A320,D,09:02');
    const { version, separation } = await read(text, { separation: 'recat-eu' });
    expect([version, separation.departureDeparture[1][3], separation.arrivalDeparture[0][0]]).toEqual([
      2, 100, 75,
    ]);
    expect(await notesOn(text, { separation: 'recat-eu' })).toMatch(/RECAT-EU gaps for departures.*75 s/);
  });
});

describe('a row with a landing time and a take-off time', () => {
  test.each([
    ['Flight,STA,STD / A1,09:00,09:50', 'A1 v 09:00, A1 ^ 09:50'],
    ['Flight,STA,ETA,STD,ETD / A1,09:00,10:00,09:50,10:40', 'A1 v 10:00, A1 ^ 10:40'],
    ['Arr flight,STA,Dep flight,STD / A1,09:00,A2,16:00', 'A1 v 09:00, A2 ^ 16:00'],
    ['Dep flight no,STD,Arr flight no,STA / A2,09:50,A1,09:00', 'A1 v 09:00, A2 ^ 09:50'],
    [
      'Flight in,STA,Flight out,STD / ,,C4,08:00 / A1,09:00,A2,09:50 / B3,09:30,,',
      'C4 ^ 08:00, A1 v 09:00, A2 ^ 09:50, B3 v 09:30',
    ],
    [
      'Date,Flight,STA,STD / 2026-03-14,A1,18:00,18:45 / 2026-03-14,B2,19:00,07:00 / 2026-03-14,C3,23:30,00:20',
      'A1 v 18:00, A1 ^ 18:45, B2 v 19:00, B2 ^ 07:00 +1, C3 v 23:30, C3 ^ 00:20 +1',
    ],
    [
      'Flight,STA,STD / A1,23:30,00:20 / B2,00:10,01:00',
      'A1 v 23:30, A1 ^ 00:20 +1, B2 v 00:10 +1, B2 ^ 01:00 +1',
    ],
  ])('is a turnaround in %s', async (rows, expected) => {
    expect(await movements(rows)).toBe(expected);
    expect(await notesOn(textOf(rows), { unknownClass: 'M' })).toMatch(/is a turnaround.*--take-offs/);
  });

  test.each([
    'Flight,STD,STA / A1,07:00,09:00',
    'Flight,STA,STD / A1,09:00,07:00',
    'Flight,STD,STA / A1,20:00,09:00',
  ])('is one flight from its origin in %s', async (rows) => {
    expect(await movements(rows)).toBe('A1 v 09:00');
    expect(await notesOn(textOf(rows), { unknownClass: 'M' })).toMatch(/at its origin.*--take-offs/);
  });

  test.each([
    ['Flight,STD,STA / A1,09:50,09:00', '09:50'],
    ['Flight,STA,STD / A1,09:00,17:00', '17:00'],
  ])('is asked about in %s', async (rows, takeOff) => {
    expect(await refusal(textOf(rows))).toMatch(/Set --take-offs to here or origin/);
    expect(await movements(rows, { takeOffs: 'origin' })).toBe('A1 v 09:00');
    expect(await movements(rows, { takeOffs: 'here' })).toBe(`A1 v 09:00, A1 ^ ${takeOff}`);
  });

  test("gives two ids, keeps the landing's window to it, and is one row of a preview", async () => {
    const text = textOf('Id,Type,STA,Latest,STD / 7,A320,09:00,09:10,09:50');
    const scenario = await read(text);
    expect([scenario.aircraft.map(({ id }) => id), timesIn(scenario, 'latest')]).toEqual([
      ['7', '7#2'],
      ['09:10:00', '10:20:00'],
    ]);
    expect((await previewImport(fileOf(text), {})).table).toMatchObject({ rowCount: 1, rows: [{ line: 2 }] });
  });
});

describe('routes', () => {
  const routesIn = async (rows, options?) =>
    (await readList(rows, options)).aircraft.map(({ route }) => route);
  const list = (header, first, second) =>
    `Flight,A/D,Time,${header} / A1,A,09:00,${first} / B2,D,09:01,${second}`;

  test.each([
    ['SID', 'OPALE7A', 'DVR6J', [undefined, 'DVR6J']],
    ['STAR', 'BIG1E', 'UNOKO3A', ['BIG1E', undefined]],
    ['SID/STAR', 'BIG1E', 'DVR6J', ['BIG1E', 'DVR6J']],
    ['Arrival fix,Departure fix', 'LOGAN,', ',DET', ['LOGAN', 'DET']],
    ['Fix', 'DCT', 'DET', [undefined, 'DET']],
    ['Route', '', 'EAST', [undefined, 'EAST']],
    ['Route', 'CDG-LHR', 'LHR-FRA', [undefined, undefined]],
    ['Route', 'CDG', 'FRA', [undefined, undefined]],
  ])('under %s, from %s and %s', async (header, first, second, routes) => {
    expect(await routesIn(list(header, first, second))).toEqual(routes);
  });

  test('can be put aside', async () => {
    expect(await readList(list('SID', '', 'DVR6J'), { map: { route: 'none' } })).not.toHaveProperty('routes');
  });

  test('come from any column on request, with the gap that is stated or asked for', async () => {
    const [rows, map] = [list('Corridor', 'dvr 6j', 'DVR6J'), { route: 'Corridor' }];
    expect((await readList(rows, { map })).routes).toEqual([{ id: 'dvr 6j', gap: 120 }]);
    expect(await notesOn(textOf(rows), { map, unknownClass: 'M' })).toMatch(/120 s apart.*--route-gap/);
    expect((await readList(rows, { map, routeGap: 90 })).routes[0].gap).toBe(90);
  });

  test("are not the SIDs at the arrivals' origins", async () => {
    expect(await readList('Flight,ETA,SID,Route / A1,09:00,OPALE7A,PARIS')).toEqual(
      await readList('Flight,ETA / A1,09:00'),
    );
  });
});
