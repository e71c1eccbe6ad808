import { describe, expect, test } from 'vitest';
import { previewImport } from '../../../src/formats/import/preview.ts';
import { csv, fileOf, listOf, notesOn, read, refusal, timesIn } from '../../support/files.ts';

const CELLS = {
  id: '7',
  callsign: 'BAW12',
  type: 'A320',
  class: 'Heavy',
  earliest: '07:00',
  target: '07:05',
  latest: '07:30',
  earlyPenalty: '1',
  latePenalty: '2',
  runways: '27L',
};

const columnsOf = async (text, options = {}) => (await previewImport(fileOf(text), options)).table.columns;

test.each([
  'ID;Callsign;Aircraft type;Wake category;Earliest;Target;Latest;Early penalty;Late penalty;Runway',
  'aircraft_id;flight_no;ac_type;wtc;earliest_time;target_time;latest_time;cost_early;cost_late;rwy',
  'No.;Flight number;A/C;Weight class;Earliest ETA;ETA (UTC);Latest ETA;Earliness cost;Delay cost (€/min);Allowed runways',
  '#;ARCID;ARCTYP;WKTRC;Not before;ELDT;Not after;penaltyBef;penaltyAft;RWY',
  'Plane;Flight ID;Equipment;Category;Window start;Scheduled arrival;Window end;EARLYPENALTY;LATEPENALTY;Landing runway',
  'i;Call sign;Model;Class;E_i;T_i;L_i;g_i;h_i;Runways',
  '№;Рейс;Тип ВС;Категория турбулентности;Самое раннее время;Целевое время;Самое позднее время;Штраф за опережение;Штраф за опоздание;ВПП',
  '№ п/п;Позывной;Тип;Класс;Раннее время посадки;Расчётное время прибытия;Позднее время посадки;Штраф за раннюю посадку;Штраф за позднюю посадку;Полоса',
])('the usual names are known: %s', async (header) => {
  const columns = await columnsOf(`${header}\n${Object.values(CELLS).join(';')}\n`);
  expect(columns).toEqual(Object.fromEntries(Object.keys(CELLS).map((field, at) => [field, at])));
});

test('an estimate outranks a timetable, and departures and actual times never win', async () => {
  const text = 'Flight,Type,STD,Departure time,ATA,STA,ETA\nA1,A320,05:00,05:10,07:20,07:00,07:05\n';
  expect(timesIn(await read(text))).toEqual(['07:05:00']);
  expect(await notesOn(text)).toMatch(/Both column 7 "ETA" and column 6 "STA" could be target/);
  expect(await refusal('Flight,Type,Departure time\nA1,A320,05:00\n', { operation: 'arrival' })).toContain(
    '--map target=COLUMN',
  );
});

test('a vague header counts only where its cells agree', async () => {
  expect(
    await columnsOf('Flight,Category,From,To,Flight type,Aircraft,Time\nA1,Cargo,KJFK,EGLL,S,B744,07:05\n'),
  ).toEqual({ callsign: 0, type: 5, target: 6 });
});

test('a header that its cells belie gives way to one that they bear out', async () => {
  expect(
    await columnsOf('estArrivalAirport,lastSeen,TYPE,AC\nEDDF,1517230737,J,738\nEDDF,1517230837,C,A320\n'),
  ).toEqual({ target: 1, type: 3 });
  expect(await columnsOf('Type/WTC,ETA,Flight time\nB744/H,0705,1:30\n')).toEqual({ type: 0, target: 1 });
});

test('a date in three columns, or under an unknown header, keeps the days apart', async () => {
  const expected = ['07:05:00', '07:05:00 +1'];
  expect(
    timesIn(await read('year,month,day,type,sched_arr_time\n2013,1,1,A320,705\n2013,1,2,A320,705\n')),
  ).toEqual(expected);
  expect(timesIn(await read('Fecha,Type,ETA\n2013-01-01,A320,07:05\n2013-01-02,A320,07:05\n'))).toEqual(
    expected,
  );
});

test('small numbers beside times of day are not taken for times', async () => {
  expect(await refusal('type,target,early,late\nA320,07:05,1,1800\n')).toMatch(
    /column 3 "early": "1" is a bare number/,
  );
});

test('an earliest time that is chosen as the target is still the earliest', async () => {
  expect(
    timesIn(
      await read('Type,Earliest,Latest\nA320,07:05,07:30\n', { map: { target: 'Earliest' } }),
      'earliest',
    ),
  ).toEqual(['07:05:00']);
});

test('without a header, the cells tell', async () => {
  expect(await columnsOf('BAW12,B77W,Heavy,07:05\nSAS501,A320,Medium,07:06\n')).toEqual({
    callsign: 0,
    type: 1,
    class: 2,
    target: 3,
  });
});

test('two columns under one header must be told apart', async () => {
  const text = 'Type,ETA,Early cost,Early cost\nA320,07:05,60,120\n';
  expect(await refusal(text)).toMatch(/same header.*--map earlyPenalty=COLUMN/);
  expect((await read(text, { map: { latePenalty: '4' } })).aircraft[0]).toMatchObject({
    earlyPenalty: 1,
    latePenalty: 2,
  });
});

test('a column is chosen by header in any case, or by number, or put aside', async () => {
  const text = 'Flight,Type,period_start,period_finish\nA1,A320,05:00,07:05\n';
  expect(timesIn(await read(text, { map: { target: 'PERIOD START' } }))).toEqual(['05:00:00']);
  expect((await read(text, { map: { target: '4', callsign: 'none' } })).aircraft[0].id).toBe('1');
  expect(await refusal(text, { map: { target: 'eta' } })).toMatch(
    /no column "eta" for target.*4 "period_finish"/,
  );
});

test('two flights with one callsign stay two, but an id may not repeat', async () => {
  const rows = '\nA1,A320,07:05\nA1,A320,09:05\nA1#2,A320,09:15\n';
  expect((await read(`Flight,Type,ETA${rows}`)).aircraft.map(({ id }) => id)).toEqual(['A1', 'A1#3', 'A1#2']);
  expect(await refusal(`Id,Type,ETA${rows}`)).toMatch(/line 3, column 1 "Id": "A1" is used twice/);
});

describe('classes', () => {
  const listWith = (header, cells) => csv([['ETA', header], ...cells.map((cell) => ['07:05', cell])], '\t');
  const classes = async (header, cells, options) =>
    (await read(listWith(header, cells), options)).aircraft.map((plane) => plane.class).join('');

  test('come as words or letters', async () => {
    expect(
      await classes('Wake', ['Super', 'HEAVY', 'medium.', 'Light', 'Тяжёлый', 'средний', 'Л', 'H (Heavy)']),
    ).toBe('JHMLHMLH');
    expect(await classes('WTC', ['j', 'H', ' m', 'Ｌ'], { separation: 'icao' })).toBe('JHML');
    expect(await classes('RECAT', ['CAT-A', 'b', 'Lower Heavy', 'Light'], { separation: 'recat-eu' })).toBe(
      'ABCF',
    );
  });

  test('come from a type with other text beside it', async () => {
    const types = [
      'b77w',
      'Boeing 737-800',
      'A388 (Airbus A380)',
      'H/B744/L',
      'Airbus A320neo',
      'Cessna C172',
      'B777',
      '738',
      'A-321',
    ];
    expect(await classes('Type', types)).toBe('HMJHMLHMM');
    expect(await classes('Type', ['B77W', 'B752', 'C172'], { separation: 'faa-cwt' })).toBe('BEI');
  });

  test('letters are refused until their scheme is named, and never read in the wrong one', async () => {
    expect(await refusal(listWith('Wake', ['H']))).toMatch(
      /H is heavy for ICAO and light for the FAA. Set --separation/,
    );
    expect(await refusal(listWith('Wake', ['H', 'M']), { separation: 'faa-cwt', unknownClass: 'F' })).toMatch(
      /line 3, .*"M" is not one of/,
    );
    expect(await refusal(listWith('Wake', ['Heavy']), { separation: 'recat-eu', unknownClass: 'F' })).toMatch(
      /"Heavy" is not one of/,
    );
  });

  test('an unknown type is never given a class quietly', async () => {
    const text = listWith('Type', ['A320', 'ZZZZ', 'NA']);
    expect(await refusal(text)).toMatch(/line 3, .*"ZZZZ" has no known class.*--unknown-class.*line 4/);
    expect(await classes('Type', ['A320', 'ZZZZ', 'NA'], { unknownClass: 'heavy' })).toBe('MHH');
    expect(await notesOn(text, { unknownClass: 'H' })).toContain('given the class H (lines 3, 4)');
    expect(await refusal(text, { unknownClass: 'Q' })).toMatch(/"Q" is not a class/);
    expect(await refusal('Flight,ETA\nA1,07:05\n')).toMatch(/--unknown-class/);
  });

  test('a Super is not made a Medium by a scheme that lacks it', async () => {
    expect(await refusal(listWith('Type', ['A388']), { separation: 'textbook' })).toMatch(
      /"A388" has no known class in this separation/,
    );
    expect(await classes('Type', ['A388'], { separation: 'textbook', unknownClass: 'M' })).toBe('H');
  });
});

describe('defaults', () => {
  test('are each stated', async () => {
    const notes = await notesOn(listOf(['07:05']));
    for (const words of [
      'as UTC',
      'ICAO preset',
      'one runway',
      'no penalties',
      '60 s before',
      '1800 s after',
    ])
      expect(notes).toContain(words);
  });

  test('the window follows the options, and otherwise outlasts the queue', async () => {
    expect((await read(listOf(['07:00']), { early: 0, late: 600 })).aircraft[0]).toMatchObject({
      earliest: 25_200,
      latest: 25_800,
    });
    // The last of thirty A320s waits 29 x 78 s, which is over half an hour.
    expect((await read(listOf(Array(30).fill('07:00')))).aircraft[0].latest).toBe(25_200 + 3600);
  });

  test('penalties are per minute unless the header or the option says otherwise', async () => {
    const penalty = async (header, options) =>
      (await read(`Type,ETA,${header}\nA320,07:05,3600\n`, options)).aircraft[0].latePenalty;
    expect([
      await penalty('Cost'),
      await penalty('Cost/s'),
      await penalty('Cost per hour'),
      await penalty('Cost', { penaltyPer: 'second' }),
    ]).toEqual([60, 3600, 1, 3600]);
    expect((await read('Type,Target,Cost\nA320,98,30\n')).aircraft[0].latePenalty).toBe(30);
  });
});

describe('runways', () => {
  const text =
    'Type,ETA,Runway,Pinned time,Excluded\nA320,07:05,27L,07:06,\nA320,07:05,27l / 09R,,no\nA320,07:05,,,yes\n';

  test('named in the list become the runways and each flight keeps to its own', async () => {
    const { runways, aircraft } = await read(text);
    expect(runways).toEqual([{ id: '09R' }, { id: '27L' }]);
    expect(aircraft.map(({ runways: allowed, pin, excluded }) => [allowed, pin, excluded])).toEqual([
      [['27L'], { time: 25_560 }, undefined],
      [['27L', '09R'], undefined, undefined],
      [undefined, undefined, true],
    ]);
  });

  test('give way to a count that differs only if the column was a guess', async () => {
    expect(await notesOn(text, { runways: 3 })).toMatch(/09R.* ignored/);
    expect(await refusal(text, { runways: 3, map: { runways: 'Runway' } })).toMatch(/runways of its own, 2/);
  });
});

test('27L/R names two runways, and makes up no runway R', async () => {
  const { runways, aircraft } = await read(
    csv([
      ['Type', 'ETA', 'Runway'],
      ['A320', '07:05', '27L/R'],
      ['A320', '07:06', '27R'],
    ]),
  );
  expect(runways.map(({ id }) => id)).toEqual(['27L', '27R']);
  expect(aircraft[0].runways).toEqual(['27L', '27R']);
});

describe('names', () => {
  const ids = async (text) => (await read(text, { unknownClass: 'M' })).aircraft.map(({ id }) => id).join();

  test.each([
    ['OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,CRS_ARR_TIME\nQL,101,0900\nXW,101,0905\n', 'QL101,XW101'],
    ['Airline,Carrier,Flight,ETA\nQuill Air,QL,101.0,09:00\nYew,XW,XW7,09:05\n', 'QL101,XW7'],
    ['Airline,Flight no,ETA\nQuill Air,101,09:00\nExwye,101,09:05\n', 'Quill Air 101,Exwye 101'],
  ])('a bare flight number takes its airline: %j', async (text, expected) => {
    expect(await ids(text)).toBe(expected);
  });

  test.each([
    ['Aircraft ID,Flight,ETA\n17,QL1,09:00\n17,QL2,15:00\n', 'QL1,QL2'],
    ['id,callsign,ETA\n4ca7b5,QL1,09:00\n4ca7b5,QL2,15:00\n', 'QL1,QL2'],
    ['aircraft_id,ETA\nG-QLAA,09:00\nG-QLAA,15:00\n', 'G-QLAA,G-QLAA#2'],
  ])('an airframe may land twice: %j', async (text, expected) => {
    expect(await ids(text)).toBe(expected);
  });

  test('gates and numbered aircraft are not taken for types', async () => {
    expect(await columnsOf('Aircraft,Gate,ETA\nA1,A10,09:00\nA3,B12,09:05\nA4,B23,09:10\n')).toEqual({
      callsign: 0,
      target: 2,
    });
  });
});

test.each([
  'Flight,Type,ETA\nFlug,Muster,Ankunft',
  'Flight,Type,ETA\nLet,Letadlo,Přílet',
  'Lento,Kone,Saapuu\nFlight,Type,ETA',
  '便名,機種,到着予定\nFlight,Aircraft,Arrival',
  'Flight,Type,ETA\nVol,Appareil,Heure\n,,hh:mm',
  'Flug / Flight,Typ / Type,Ankunft / Arrival',
  '"Vol\nFlight","Typ\nType","Heure\nTime"',
])('a header may be in two languages: %j', async (header) => {
  const rows = '\nSPEEDY,A320,09:00\nQL2,B77W,09:05\n';
  expect(await read(header + rows)).toEqual(await read(`Flight,Type,ETA${rows}`));
});

test('a first flight with no figures is not taken for a header', async () => {
  expect(await refusal('Flight,Type,ETA\nDABCD,GLEX,TBA\nQL2,B77W,09:05\n')).toMatch(/line 2, .*"TBA"/);
});

test.each(['2\n', '2 1\n'])('a first line %j that counts the flights is not one', async (count) => {
  const { aircraft } = await read(`${count}QLA101 A320 Medium 0900\nQLB202 B77W Heavy 0904\n`);
  expect(aircraft.map(({ id }) => id)).toEqual(['QLA101', 'QLB202']);
});

test.each([
  ['Fuel cost', 1],
  ['Ticket price', 1],
  ['Landing cost (EUR)', 1],
  ['Holding cost per minute', 2],
  ['Unit cost', 2],
])('under "%s", 120 makes a second cost %d', async (header, penalty) => {
  expect((await read(`Type,ETA,${header}\nA320,07:05,120\n`)).aircraft[0].latePenalty).toBe(penalty);
});

describe('types', () => {
  const classes = async (header, rows, options) =>
    (await read(`ETA,${header}\n${rows.map((row) => `07:05,${row}\n`).join('')}`, options)).aircraft
      .map((plane) => plane.class)
      .join('');

  test('a code that means two aircraft is read as the rest of its column is, or asked about', async () => {
    expect(await classes('Type', ['D11', '73H'])).toBe('HM');
    expect(await classes('Type', ['D11', 'B738'])).toBe('LM');
    expect(await classes('IATA type', ['L10'])).toBe('H');
    await expect(classes('Type', ['D11'])).rejects.toThrow(/"D11" has no known class.*H or L/);
  });

  test.each([
    ['A225', 'recat-eu', 'D', 'B'],
    ['777', 'faa-cwt', 'D', 'B'],
    ['737', 'recat-eu', 'E', 'D'],
    ['A223', 'icao', 'L', 'M'],
  ])('%s under %s is never given the lighter %s', async (type, separation, lighter, heavier) => {
    await expect(classes('Type', [type], { separation })).rejects.toThrow(
      /no known class in this separation/,
    );
    await expect(classes('Type', [type], { separation, unknownClass: lighter })).rejects.toThrow(
      /may be heavier/,
    );
    expect(await classes('Type', [type], { separation, unknownClass: heavier })).toBe(heavier);
  });

  test('a rare one needs only the class beside it, in the letters of the chosen scheme', async () => {
    expect(await classes('Aircraft,AC_CLASS', ['ZZZZ,MT', 'XXXX,LP', 'YYYY,Medium jet'])).toBe('MLM');
    expect(await classes('Type,W', ['ZZZZ,H', 'A320,M'], { separation: 'icao' })).toBe('HM');
    await expect(classes('Type,Priority', ['ZZZZ,L', 'A320,H'], { separation: 'icao' })).rejects.toThrow(
      /ZZZZ/,
    );
    expect(await classes('Type,Weight', ['ZZZZ,Heavy', 'A320,Medium'])).toBe('HM');
    expect(await classes('Type,WTC,RECAT', ['ZZZZ,H,C'], { separation: 'recat-eu' })).toBe('C');
    expect(await classes('Type,RECAT,WTC', ['ZZZZ,C,H'], { separation: 'icao' })).toBe('H');
  });
});
