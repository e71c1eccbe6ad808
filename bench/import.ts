// Times the command line on lists of 10,000 rows, and on files past each limit under a heap of 512 MB.
// Usage: npm run build && npm run bench:import
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BookType, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { writeWorkbook } from '../src/formats/export/excel.ts';
import { filledXls } from '../test/support/xls.ts';

type Content = string | Uint8Array;
type Case = [name: string, make: () => Content | Promise<Content>, ...flags: string[]];

const MEGABYTE = 2 ** 20;
const TYPES = ['A320', 'B738', 'B77W', 'E190', 'A388', 'Airbus A321'];
const HEADER = ['Callsign', 'Aircraft type', 'Earliest', 'ETA', 'Latest', 'Early penalty', 'Late penalty'];

const range = (count: number) => Array.from({ length: count }, (_, at) => at);
const timeOf = (row: number, shift: number) => new Date(Date.UTC(2026, 5, 1) + (row * 150 + shift) * 1000);
const lines = (rows: unknown[][], separator = ',') => rows.map((row) => row.join(separator)).join('\r\n');

function flights<Time>(count: number, show: (time: Date) => Time) {
  const rows = range(count).map((row) => [
    `ABC${row % 900}`,
    TYPES[row % TYPES.length],
    ...[-60, 0, 1800].map((shift) => show(timeOf(row, shift))),
    1.5,
    2.25,
  ]);
  return [HEADER, ...rows];
}

const iso = (time: Date) => time.toJSON().replace('.000', '');
const dotted = (time: Date) => iso(time).replace(/(\d+)-(\d+)-(\d+)T(.*)Z/, '$3.$2.$1 $4');
const serial = (time: Date) => ({
  text: '',
  sheet: { days: time.getTime() / 864e5 + 25_569, format: 'yyyy-mm-dd hh:mm:ss' },
});
const workbook = (count: number) =>
  writeWorkbook([{ name: 'Arrivals', isList: true, rows: flights(count, serial) }]);

const savedAs = (bookType: BookType, rows: unknown[][]) =>
  write(utils.book_new(utils.aoa_to_sheet(rows, { dense: true })), {
    type: 'buffer',
    bookType,
    bookSST: true,
  }) as Uint8Array;

function odsWith(rowsXml: string): Uint8Array {
  const parts = unzipSync(savedAs('ods', flights(1, iso)));
  const content = strFromU8(parts['content.xml']).replace('</table:table>', `${rowsXml}</table:table>`);
  return zipSync({ ...parts, 'content.xml': strToU8(content) });
}
const repeatedOnes = (rows: number, columns: number) =>
  `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}" office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell></table:table-row>`;

async function workbookWith(rowsXml: string): Promise<Uint8Array> {
  const parts = unzipSync(await workbook(1));
  const sheet = 'xl/worksheets/sheet1.xml';
  return zipSync({
    ...parts,
    [sheet]: strToU8(strFromU8(parts[sheet]).replace('</sheetData>', `${rowsXml}</sheetData>`)),
  });
}

const square = (size: number) => range(size).map(() => `0 0 5 9 1 1 ${'90 '.repeat(size)}`);
const scenario = (rest: string) =>
  `{"format":"touchdown-scenario","version":1,"runways":[{"id":"1"}],${rest}}`;
const plane = (at: number) =>
  `{"id":"${at}","earliest":0,"target":5,"latest":9,"earlyPenalty":1,"latePenalty":1}`;

const LISTS: Case[] = [
  ['CSV, ISO times', () => lines(flights(10_000, iso))],
  [
    'CSV, targets and types only',
    () => lines(flights(10_000, iso).map(([callsign, type, , target]) => [callsign, type, target])),
  ],
  [
    'CSV, Windows-1251, local times',
    () => iconv.encode(lines(flights(10_000, dotted), ';').replaceAll('ABC', 'Рейс '), 'windows-1251'),
    '--zone',
    'Europe/Moscow',
  ],
  ['Excel', () => workbook(10_000)],
  ['Excel 97', () => savedAs('xls', flights(10_000, iso))],
  ['OpenDocument', () => savedAs('ods', flights(10_000, iso))],
];

const PAST_LIMITS: Case[] = [
  ['a file of 65 MB', () => 'x'.repeat(65 * MEGABYTE)],
  ['63 MB of separators', () => `a,b\n${','.repeat(63 * MEGABYTE)}x`],
  ['63 MB of line ends', () => `a,b${'\r\n'.repeat(31 * MEGABYTE)}x`],
  ['63 MB in one cell', () => `a,b\n"${'""'.repeat(31 * MEGABYTE)}"`],
  [
    '63 MB of Cyrillic in a code page',
    () => Buffer.alloc(63 * MEGABYTE, '\xD0\xE5\xE9\xF1;\xF0\xE5\xE9\xF1\n', 'latin1'),
  ],
  ['CSV of 20,001 flights', () => lines(flights(20_001, iso))],
  ['CSV of 500,000 flights', () => lines(flights(500_000, iso))],
  [
    'CSV with a pair matrix of 2,001',
    () => lines([['Target', ...range(2001)], ...range(2001).map(() => Array<number>(2002).fill(90))]),
  ],
  ['OR-Library of 2,001', () => `2001 0\n${square(2001).join('\n')}`],
  ['JSON nested a million deep', () => scenario(`"x":${'['.repeat(1e6)}${']'.repeat(1e6)}`)],
  ['JSON of 20 million empty lists', () => scenario(`"aircraft":[${'[],'.repeat(2e7)}[]]`)],
  [
    'JSON with a pair matrix of 2,001',
    () =>
      scenario(
        `"aircraft":[${range(2001).map(plane).join()}],"separation":{"by":"pair","matrix":${JSON.stringify(Array(2001).fill(Array(2001).fill(90)))}}`,
      ),
  ],
  ['Excel of 20,001 flights', () => workbook(20_001)],
  ['Excel 97 of 24,900 rows and 498,000 cells', () => filledXls(24_900, 20)],
  ['Excel 97 of 1,470,000 cells', () => filledXls(49_000, 30)],
  ['OpenDocument with a cell that repeats 1,470,000 times', () => odsWith(repeatedOnes(49_000, 30))],
  ['OpenDocument with a cell that repeats a billion times', () => odsWith(repeatedOnes(1e6, 1000))],
  ['Excel that unpacks to 400 MB', () => workbookWith(' '.repeat(400 * MEGABYTE))],
  [
    'Excel with a cell in the far corner',
    () => workbookWith('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
  ],
  [
    'Excel of 30,000 rows that unpacks to 31 MB',
    () =>
      workbookWith(
        range(30_000)
          .map(
            (row) =>
              `<row r="${row + 3}">${range(26)
                .map((at) => `<c r="${String.fromCharCode(65 + at)}${row + 3}"><v>1234567.12345678</v></c>`)
                .join('')}</row>`,
          )
          .join(''),
      ),
  ],
];

const folder = mkdtempSync(join(tmpdir(), 'touchdown-'));
const REPORT_USE =
  'data:text/javascript,process.on("exit",()=>console.error("\\n"+JSON.stringify(process.resourceUsage())))';

async function measure(title: string, cases: Case[], expectedExit: number): Promise<void> {
  console.log(`\n| ${title} | Wall, s | CPU, s | Ending |\n|---|--:|--:|---|`);
  for (const [name, make, ...flags] of cases) {
    const file = join(folder, 'input');
    writeFileSync(file, await make());
    const command = [join(import.meta.dirname, '../bin/touchdown.js'), 'convert', file, ...flags];
    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=512', '--import', REPORT_USE, ...command],
      { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] },
    );
    const wall = (performance.now() - start) / 1000;
    if (status !== expectedExit) {
      console.log(`| ${name} | | | FAILED with exit code ${status}: ${stderr.trim().slice(0, 200)} |`);
      process.exitCode = 1;
      continue;
    }
    const use = JSON.parse(stderr.slice(stderr.lastIndexOf('\n{'))) as NodeJS.ResourceUsage;
    const ending = status === 0 ? 'imported' : stderr.split('\n')[0].replace(/^.*?input: |\. .*/g, '');
    console.log(
      `| ${name} | ${wall.toFixed(2)} | ${((use.userCPUTime + use.systemCPUTime) / 1e6).toFixed(2)} | ${ending} |`,
    );
  }
}

console.log(`Whole process of \`touchdown convert\`, Node ${process.versions.node}, ${cpus()[0].model}`);
await measure('10,000 rows', LISTS, 0);
await measure('Past a limit', PAST_LIMITS, 2);
rmSync(folder, { recursive: true });
