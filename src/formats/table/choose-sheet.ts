import { InputError } from '../../engine/model/flaws.ts';
import { quoted } from '../file.ts';
import { type Findings, listed } from '../findings.ts';
import { headerScore } from '../words/header-names.ts';
import type { Sheet } from './sheet.ts';

/** The sheet that the user named, or else the first in sight whose header looks most like a list of flights. */
export function chooseSheet(sheets: Sheet[], chosen: string | undefined, found: Findings): Sheet {
  const names = listed(sheets.map(({ name }) => quoted(name)));
  if (chosen !== undefined && sheets[0]?.source !== 'workbook')
    found.note('The file is not a workbook, so --sheet has no effect.');
  else if (chosen !== undefined) {
    const sheet =
      sheets.find(({ name }) => name.trim().toLowerCase() === chosen.trim().toLowerCase()) ??
      sheets[Number(chosen) - 1];
    if (!sheet) throw new InputError(`there is no sheet ${quoted(chosen)}. Set --sheet to one of ${names}.`);
    if (sheet.rows.length === 0)
      throw new InputError(`the sheet ${quoted(sheet.name)} is empty. Set --sheet to another of ${names}.`);
    return sheet;
  }

  const hidden = sheets.filter((sheet) => sheet.hidden && sheet.rows.length > 0);
  const filled = sheets.filter((sheet) => sheet.rows.length > 0 && !sheet.hidden);
  const hiddenNames = listed(hidden.map(({ name }) => quoted(name)));
  if (filled.length === 0 && hidden.length > 0)
    throw new InputError(`only hidden sheets hold anything: ${hiddenNames}. To read one, set --sheet.`);
  if (hidden.length > 0) found.note(`Passed over what is hidden: the sheet ${hiddenNames}.`);
  if (filled.length === 0) throw new InputError('the file is empty. Choose another, or save it again.');
  const scores = filled.map(
    ({ rows }) =>
      Math.min(3, Math.max(...rows.slice(0, 30).map(({ cells }) => headerScore(cells)))) +
      (rows.length > 1 ? 0.5 : 0),
  );
  const sheet = filled[scores.indexOf(Math.max(...scores))];
  if (filled.length > 1)
    found.note(`Read the sheet ${quoted(sheet.name)}, of ${names}. To read another, set --sheet.`);
  return sheet;
}
