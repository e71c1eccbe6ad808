import { readFileSync } from 'node:fs';
import { CFB } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { checkSchedule, InputError, solve } from '../../src/engine/index.ts';
import { flawsOf } from '../../src/engine/model/flaws.ts';
import { exportScenario, exportSchedule } from '../../src/formats/export/export.ts';
import { previewImport } from '../../src/formats/import/preview.ts';
import { importSchedule } from '../../src/formats/import/schedule.ts';
import { draftSchema } from '../../src/formats/scenario-schema.ts';
import { fileOf, read } from '../support/files.ts';
import { paperExample, readCase } from '../support/scenarios.ts';

// FUZZ_RUNS and FUZZ_SEED make a longer or another search.
const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const SEED = process.env.FUZZ_SEED ?? '1';

const PIECES = [
  ...'",;\t|\n\r :.-+/\\[]{}#\'=\0%$TZ09'.split(''),
  ...'1e999 -0 99999 NaN null true __proto__ constructor 24:00 2460 0000-00-00 9999-12-31 31/12/99 +14:00 Europe/Paris 1773515100 0.5 1,500 Total Heavy H A388 NM Target Date Runway Id ё 😀'.split(
    ' ',
  ),
];

const WORDS = [
  'Cancelled',
  'Expected 00:10',
  'Delayed 5 min',
  '00:00:00',
  'TBA',
  'Sunday',
  'Departures',
  'D',
  '73H',
  'CET',
];

const OPTIONS = [
  { dateOf: 'duty', codeShares: 'merge', duplicates: 'drop' },
  { dateOf: 'departure', map: { scheduled: 3, status: 2, zone: 4, operation: 1 } },
  { separation: 'recat-eu' },
  { separation: 'textbook', unknownClass: 'M' },
  { zone: 'Europe/London', early: 0, late: 0 },
  { map: { target: 2, earliest: 2, class: 1 } },
  { map: { date: 1, id: 2, separation: 3, excluded: 1 } },
  { runways: 2, dateOrder: 'mdy', decimal: 'comma', dayStart: 3600 },
  ...['clock', 'ddhhmm', 'minutes', 'hours', 'plain'].map((times) => ({ times })),
];

/** Most changes are to one value, as a slip is, so that the file gets as far as the reader of that value. */
function mutate(text, random) {
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  if (random() < 0.7) {
    const pattern = text.startsWith('<') ? /(?<=>|value=")[^<>"]+(?=[<"])/g : /[\w.:]+(?![\w.:]*":)/g;
    const values = [...text.matchAll(pattern)];
    const { 0: value, index } = pick(values) ?? { 0: '', index: 0 };
    const sameShape = value.replace(/\d(?=\D*$)/, () => below(10));
    const other = pick([sameShape, sameShape, pick(values)?.[0] ?? '', pick(PIECES), pick(WORDS), '']);
    return text.slice(0, index) + other + text.slice(index + value.length);
  }
  let changed = text;
  for (let edits = 1 + below(4); edits > 0; edits--) {
    const parts = changed.split(pick([/(?<=\n)/, /\b/, /(?<=[,;>])/, '']));
    const at = below(parts.length);
    const others = pick([
      [],
      [pick(PIECES)],
      [pick(PIECES), parts[at]],
      [pick(parts)],
      [parts[at], parts[at]],
    ]);
    parts.splice(at, random() < 0.05 ? Infinity : 1, ...others);
    changed = parts.join('');
  }
  return changed;
}

/** A workbook is altered inside its zip or its container, or else hardly any change would get past the unpacking. */
function mutated(bytes, random) {
  const scramble = (some, share) => some.map((byte) => (random() < share ? random() * 256 : byte));
  if (random() < 0.1) return scramble(bytes, 0.003);
  if (bytes[0] === 0xd0) {
    const container = CFB.read(Buffer.from(bytes), { type: 'buffer' });
    const stream = CFB.find(container, 'Workbook');
    stream.content = scramble(Buffer.from(stream.content), 3 / stream.content.length);
    return CFB.write(container, { type: 'buffer' });
  }
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return strToU8(mutate(strFromU8(bytes), random));
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => /(sheet\d|Strings|workbook|content)\.xml$/.test(name));
  const name = names[Math.floor(random() * names.length)];
  return zipSync({ ...parts, [name]: mutated(parts[name], random) }, { level: 0 });
}

/** `attempt` answers with what it read. */
async function fuzz(name, sample, attempt) {
  const unchanged = JSON.stringify(await attempt(new Uint8Array(Buffer.from(sample)), {}));
  let accepted = 0;
  const [readings, refusals] = [new Set([unchanged]), new Set()];
  for (let run = 0; run < RUNS; run++) {
    const random = seedrandom(`${SEED} ${name} ${run}`);
    const bytes = mutated(new Uint8Array(Buffer.from(sample)), random);
    const chosen = random() < 0.75 ? {} : OPTIONS[Math.floor(random() * OPTIONS.length)];
    try {
      readings.add(JSON.stringify(await attempt(bytes, chosen)));
      accepted++;
    } catch (error) {
      const isClean =
        error instanceof InputError &&
        error.message.length < 1500 &&
        !/undefined|\[object/.test(error.message);
      if (!isClean)
        throw new Error(
          `run ${run}, ${JSON.stringify(chosen)}, ${JSON.stringify(strFromU8(bytes).slice(0, 600))}`,
          { cause: error },
        );
      refusals.add(error.message.replace(/"[^"]*"|\d+| Also at fault.*/g, ''));
    }
  }
  // The search says little unless it gets deep into the readers: to many readings, and to refusals of many kinds.
  expect(accepted).toBeGreaterThanOrEqual(RUNS / 5);
  expect(readings.size).toBeGreaterThanOrEqual(5);
  expect(refusals.size).toBeGreaterThanOrEqual(4);
}

const RULES = readCase('everything-1.json');
const few = { ...RULES, aircraft: RULES.aircraft.slice(0, 4) };
const written = async (scenario, format) => (await exportScenario(scenario, format)).bytes;
const LIST =
  'Arrivals\nFlight;Type;Wake;Date;Earliest;ETA;Latest;Cost;Runway\nA1;B77W;Heavy;14/03/2026;23:50;2358Z;00:20;1,5;27L\nA2;A320;;15/03/2026;23:55;12:03 AM;0 days 00:40:00;2;27L/27R\n';

test.each([
  ['a scenario file', await written(few, 'json')],
  [
    'an OR-Library file',
    await written({ ...paperExample(), aircraft: paperExample().aircraft.slice(0, 3) }, 'txt'),
  ],
  ['a list', LIST],
  ['columns of text', 'Flight   Type   Target\nA1       A320   1773515100\nB2       B738   1773515200\n'],
  ['a matrix beside the flights', 'Id,Target,Cost,1,2,Separation\n1,98,3,99999,8,\n2,106,1.5,15,99999,\n'],
  ['lists in cells', "Target;Separation\n98;['99999', '8']\n106;[15, 99999]\n"],
  ['an exported table', await written(few, 'csv')],
  ['a workbook', await written(few, 'xlsx')],
  ...['xlsx', 'xls', 'ods'].map((kind) => [
    `a workbook saved as ${kind}`,
    readFileSync(new URL(`../fixtures/workbooks/partly-hidden.${kind}`, import.meta.url)),
  ]),
  [
    'a board',
    'Airline;Flight;From;Type;STA;ETA;Status;Operated by\nSaturday 14 March 2026\nQL;1;Rome;73H;23:40;;Expected 23:55;\nXW;71;Rome;73H;23:40;;;QL1\nQL;2;Oslo;E195-E2;23:50;00:15;;\nSunday\nQL;3;Bern;A320;00:20;Cancelled;;\n',
  ],
  [
    'a log',
    'FL_DATE,Flight,A/D,Type,STD,STA local,STA UTC,TZ,Diverted\n2026-03-14,QL1,A,A320,2100,0030,2330,CET,0\n2026-03-14,QL2,A,B738,2200,0105,0005,CET,0\n2026-03-14,QL3,D,B738,2300,,,CET,0\n',
  ],
])('any change to %s gives a valid scenario or a clean refusal', (name, sample) =>
  fuzz(name, sample, async (bytes, options) => {
    const { draft } = await previewImport(fileOf(bytes), options);
    if (draft) draftSchema.parse(draft);
    const scenario = await read(bytes, options);
    expect([...flawsOf(draftSchema.parse(scenario))]).toEqual([]);
    return scenario;
  }),
);

test.each([
  ',H,M\nH,96,157\nM,60,69\n',
  'NM;J;H;M;L\nJ;;6;7;8\nH;;4;5;6\nM;;;;5\nL;;;;\n',
  '99999 80\n90 99999\n',
  'Leader,Follower,s\nH,H,9\nH,M,8\nM,H,7\nM,M,6\n',
])('any change to the matrix %j gives a valid scenario or a clean refusal', (sample) =>
  fuzz(sample, sample, async (bytes) => draftSchema.parse(await read(LIST, { separation: fileOf(bytes) }))),
);

test.each(['csv', 'xlsx', 'json'])(
  'any change to a schedule in %s gives a verdict or a clean refusal',
  async (format) => {
    const { bytes: sample } = await exportSchedule(few, await solve(few), format);
    await fuzz(format, sample, async (bytes) => {
      const { landings } = await importSchedule(fileOf(bytes), few);
      expect(checkSchedule(few, landings).cost).not.toBeNaN();
      return landings;
    });
  },
);
