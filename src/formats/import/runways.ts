import { LIMITS } from '../../engine/model/limits.ts';
import type { Runway } from '../../engine/model/scenario.ts';
import { listed } from '../findings.ts';
import { fateIn, isMissing } from '../words/cell-words.ts';
import { isElsewhere } from '../words/header-names.ts';
import { cellAt, columnName, valuesIn } from '../table/table.ts';
import { columnsOf, type List } from './list.ts';
import { checkRunwayCount, numberedRunways } from './runway-count.ts';

export interface ListedRunways {
  runways: Runway[];
  /** For each row. */
  allowed: string[][];
  pinned: (string | undefined)[];
}

/** "RWY 09l", "09L" and "9L" are one runway. */
export const runwayKey = (name: string): string =>
  name
    .toUpperCase()
    .replace(/^(RUNWAY|RWY|RW|ВПП) ?(?=\d)/, '')
    .replace(/^0(?=\d)|\.0$| /g, '');

export function readRunways(list: List): ListedRunways {
  const { table, settings, options, found } = list;
  const known = new Map<string, string>();
  const numbered = numberedRunways(options.runways);
  const own = new Set(settings.runways?.map(({ id }) => id));
  for (const { id } of settings.runways ?? (options.runways ? numbered : [])) known.set(runwayKey(id), id);
  const idOf = (name: string) =>
    own.has(name)
      ? name
      : (known.get(runwayKey(name)) ?? known.set(runwayKey(name), name).get(runwayKey(name))!);
  const isAny = (cell: string) =>
    !own.has(cell) &&
    (isMissing(cell) ||
      fateIn(cell, true) !== undefined ||
      /^(any|all|both|either|\*|tb[acd]|\[\]|люб\S*|все)$/i.test(cell));
  const namesIn = (cell: string) => (own.has(cell) ? [cell] : splitList(cell, own.size > 0));

  const allowed = table.rows
    .map((row) => cellAt(row, columnsOf(list, row).runways))
    .map((cell) => (isAny(cell) ? [] : [...new Set(namesIn(cell).map(idOf))]));
  const pinned = table.rows
    .map((row) => cellAt(row, columnsOf(list, row)['pin.runway']))
    .map((cell) => (isAny(cell) ? undefined : idOf(cell)));
  if (settings.runways) {
    checkRunwayCount(settings.runways, options.runways);
    return { runways: settings.runways, allowed, pinned };
  }

  const named = [...new Set([...allowed.flat(), ...pinned.filter((id) => id !== undefined)])];
  if (named.length === 0 && !options.runways) {
    found.note('There is one runway. To change that, set --runways.');
    noteRunwayColumn(list);
  }
  if (named.length === 0 || (options.runways && known.size === options.runways))
    return { runways: numbered, allowed, pinned };
  const runways = named.sort(new Intl.Collator('en', { numeric: true }).compare).map((id) => ({ id }));
  // The user's count of identical runways outranks a column that we only guessed to be a restriction.
  if (
    options.runways &&
    options.runways !== runways.length &&
    !options.map?.runways &&
    !pinned.some(Boolean)
  ) {
    found.note(
      `The list names the runways ${listed(named)}, which were ignored because --runways is set to ${options.runways}.`,
    );
    return { runways: numbered, allowed: allowed.map(() => []), pinned };
  }
  checkRunwayCount(runways, options.runways);
  found.note(
    `The runways are ${listed(named)}, taken as independent, and each flight keeps to its own. To free them, ignore that column with --map runways=none.`,
  );
  return { runways, allowed, pinned };
}

/** A log may name the runway that each flight used, under a header that does not say so. */
function noteRunwayColumn({ table, columns, found }: List): void {
  const column = table.headers.findIndex((header, at) => {
    const cells = Object.values(columns).includes(at) || isElsewhere(header) ? [] : valuesIn(table, at);
    const areRunways = cells.every((cell) => /^([0-2]?\d|3[0-6])[LCR]$/.test(cell));
    return areRunways && new Set(cells).size > 1 && new Set(cells).size <= LIMITS.runways;
  });
  if (column < 0) return;
  found.facts.runwayColumn = column;
  found.note(
    `The cells of ${columnName(table, column)} look like runways. To keep each flight to its own, choose it with --map runways=COLUMN.`,
  );
}

/** Our own exports put a bar between names, which may then hold spaces and commas. */
function splitList(cell: string, ours: boolean): string[] {
  const parts =
    ours && cell.includes('|')
      ? cell.split('|')
      : cell
          .replace(/["'[\]]|\b(runway|rwy) /gi, '')
          // 27L/R is short for 27L/27R.
          .replace(/\b(\d\d?)[LCR](?: ?\/ ?[LCR]\b)+/gi, (short, number: string) =>
            short.replace(/\/ ?/g, `/${number}`),
          )
          .split(/\s+(?:or|and|или|и)\s+|[,;|/+&]|(?<=\d[LCR]?) +(?=\d)/i);
  return parts.map((part) => part.trim()).filter(Boolean);
}
