import { describe, expect, test } from 'vitest';
import { leftOutIn, notesOn, read, refusal, timesIn } from '../../support/files.ts';

const leftOut = async (text, options) => leftOutIn(await read(text, { unknownClass: 'M', ...options }));
const board = (header, cell) =>
  `Flight;Type;STA;${header}\nA1;A320;09:00;\nB2;B738;09:05;${cell}\nC3;E190;09:10;\n`;

describe('a flight that will not land', () => {
  test.each([
    ['Status', 'CANCELED'],
    ['Flight status', 'Cancelled - contact airline'],
    ['Status', 'Diverted to LGW'],
    ['Status', 'CNX'],
    ['Remarks', 'CNL'],
    ['Remarks', 'Flight cancelled due to weather'],
    ['Bemerkung', 'annulliert'],
    ['Statut', 'Vol annulé'],
    ['Estado', 'Desviado'],
    ['Статус', 'Отменён'],
    ['状況', '欠航'],
    ['Gate', 'Cancelled'],
    ['ETA', 'DIV'],
    ['Expected', 'Cancelled'],
    ['Cancelled', 'Y'],
    ['is_diverted', 'TRUE'],
    ['Annulliert', 'ja'],
    ['CANCELLED', '1,00'],
    ['Diverted to', 'EGKK'],
    ['Cancellation reason', 'Weather'],
  ])('is left out by %s "%s"', async (header, cell) => {
    expect(await leftOut(board(header, cell))).toEqual(['B2']);
    expect(await notesOn(board(header, cell))).toMatch(/left out \(line 3\)/);
  });

  test.each([
    ['Status', 'Diverted from LGW'],
    ['Status', 'Not cancelled'],
    ['Status', 'Departed 07:10'],
    ['Remarks', 'Wheelchair request cancelled'],
    ['Status', 'Can land early'],
    ['From', 'CNX'],
    ['From', 'CAN'],
    ['Departure status', 'Cancelled'],
    ['Cancelled', '0.00'],
  ])('is not one with %s "%s"', async (header, cell) => {
    expect(await leftOut(board(header, cell))).toEqual([]);
  });

  test('needs neither a time nor a known type', async () => {
    const text = 'Flight,Type,ETA,Latest,Delay cost\nA1,A320,09:00,09:30,2\nB2,,Cancelled,,\n';
    expect(leftOutIn(await read(text))).toEqual(['B2']);
    expect(await notesOn(text)).toMatch(/given a stand-in.*\(line 3\)/);
  });

  test('is planned if its status is put aside, and an unknown status is named', async () => {
    expect(await leftOut(board('Status', 'Cancelled'), { map: { status: 'none' } })).toEqual([]);
    expect(await notesOn(board('Status', 'X'))).toMatch(/planned whatever these say .*"X"/);
  });
});

describe('code-shares', () => {
  const list = (header, [a, b, c] = ['', '', '']) =>
    `Flight;From;Type;ETA;${header}\nXW7101;Northby;A320;09:00;${a}\nQL101;Northby;A320;09:00;${b}\nYV4410;Northby;A320;09:00;${c}\nQL303;Southam;A320;09:00;\n`;

  test.each([
    ['Operating flight', ['QL 101', 'QL101', 'QL0101']],
    ['Operated by', ['Quill Air', '', 'Quill Air']],
    ['Operated by', ['QL', 'QL', 'QL']],
    ['Operator', ['QL101', '', 'QL101']],
    ['Codeshare', ['QL101', '', 'QL101']],
    ['Codeshares', ['', 'XW7101, YV4410', '']],
    ['Code share', ['Y', 'N', 'Y']],
    ['codeshareStatus', ['IsCodeshared', 'IsOperator', 'IsCodeshared']],
    ['Remarks', ['Operated by QL101', '', 'Codeshare']],
    ['Reg', ['G-QLAA', 'G-QLAA', 'G-QLAA']],
  ])('land once by %s %j', async (header, cells) => {
    expect(await leftOut(list(header, cells))).toEqual(['XW7101', 'YV4410']);
    expect(await leftOut(list(header, cells), { codeShares: 'keep' })).toEqual([]);
  });

  test('that nothing marks are asked about', async () => {
    expect(await refusal(list('Remarks'))).toMatch(/line 2, .*line 3 .*code-share.*--code-shares/);
    expect(await leftOut(list('Remarks'), { codeShares: 'merge' })).toEqual(['XW7101', 'YV4410']);
  });

  test.each([
    ['Reg', ['G-XWAA', 'G-QLAA', 'G-YVAA']],
    ['Gate', ['12', '14', '15']],
    ['Operated by', ['Northern Hire', 'Quill Air', 'Yew Air']],
    ['Codeshare', ['N', 'N', 'N']],
  ])('are not flights that differ in %s', async (header, cells) => {
    expect(await leftOut(list(header, cells))).toEqual([]);
  });

  test.each(['LS', 'JET2'])('are not two flights of the one operator %s', async (operator) => {
    expect(await leftOut(`Flight,ETA,Operator\nLS1,09:00,${operator}\nLS2,09:00,${operator}\n`)).toEqual([]);
  });

  test('keep their row where it is the only one of the aircraft', async () => {
    expect(await leftOut('Flight,ETA,Operated by\nXW7101,09:00,QL101\nQL303,09:00,\n')).toEqual([]);
  });
});

test('duplicates stay unless they are to be dropped, and then no longer stretch the window', async () => {
  const text = `Flight,Type,ETA\n${'A1,A320,07:00\n'.repeat(30)}A1,A320,09:00\n`;
  expect(await leftOut(text)).toEqual([]);
  const scenario = await read(text, { duplicates: 'drop' });
  expect(scenario.aircraft.filter(({ excluded }) => !excluded).map(({ id }) => id)).toEqual(['A1', 'A1#31']);
  expect(timesIn(scenario, 'latest')[0]).toBe('07:30:00');
});

test('of two duplicates the one with a type stays, so that a Heavy is not planned as a guessed Medium', async () => {
  const text = 'Flight,Type,ETA\nA1,NA,07:00\nA1,B763,07:05\n';
  expect(await leftOut(text, { duplicates: 'drop' })).toEqual(['A1']);
});
