import { tsvFormatRows } from 'd3';
import { LIMITS } from '../../engine/model/limits.ts';
import { CLASS_MATRICES, type Draft, operationOf } from '../../engine/model/scenario.ts';
import { takePasted } from '../import/importing.ts';
import { type CellBounds, entriesOfBlock, type Entry } from '../sheet/model.ts';
import { type DraftAircraft, edit } from '../state/editing.ts';
import { notify } from '../state/notices.ts';
import { seek } from '../state/seeking.ts';
import { desk } from '../state/store.ts';
import { countAircraft } from '../ui/counts.ts';
import type { AircraftField } from './field.ts';
import { fieldsOf } from './fields.ts';
import { idMaker, withCopies, withoutAircraft } from './rows.ts';
import { useView } from './view.ts';
import { type RowTexts, withTexts } from './writing.ts';

/** The view remembers deleted aircraft, and would give a new one with the same id their place, or hide it. */
function newIds(): () => string {
  const { draft, shown } = desk();
  const { ranks, hidden } = useView.getState();
  const inView = [...(ranks?.keys() ?? []), ...hidden].map((id) => ({ id }));
  return idMaker(draft?.aircraft ?? [], shown?.scenario.aircraft ?? [], inView);
}

function hasRoomFor(added: number): boolean {
  const { draft } = desk();
  const most = draft?.separation.by === 'pair' ? LIMITS.aircraftUnderPairMatrix : LIMITS.aircraft;
  if (added === 0 || (draft?.aircraft.length ?? 0) + added <= most) return true;
  notify(`Nothing was added: this scenario can hold ${countAircraft(most)}. Split the list.`, {
    tone: 'error',
  });
  return false;
}

export function writeTexts(label: string, rows: RowTexts[]): void {
  const before = desk().draft;
  if (!before) return;
  for (const { key, title, wanted } of fieldsOf(before)) {
    const unclear = wanted && rows.map(({ texts }) => texts.get(key) ?? '').find(wanted);
    if (unclear) return notify(`Nothing was changed: ${title} takes ${wanted(unclear)}, not "${unclear}".`);
  }
  if (!hasRoomFor(rows.filter(({ id }) => id === undefined).length)) return;
  edit(label, (draft) => withTexts(draft, rows, newIds()));
  tellOfGaps(before, desk().draft!);
}

/** A change of operation changes which gaps a flight needs, on a tab that is out of sight. */
function tellOfGaps(before: Draft, after: Draft): void {
  const show = (key: string) => ({ action: { label: 'Show', run: () => seek(['separation', key]) } });
  if (after.separation.by === 'pair') {
    const operations = new Map(before.aircraft.map((flight) => [flight.id, operationOf(flight)]));
    if (
      after.aircraft.some(
        (flight) => (operations.get(flight.id) ?? operationOf(flight)) !== operationOf(flight),
      )
    )
      notify('Separation is by pair, so the flight keeps its gaps. Check them.', show('matrix'));
    return;
  }
  const added = CLASS_MATRICES.find(({ key }) => key in after.separation && !(key in before.separation));
  if (added) notify('Gaps for take-offs were filled in as a starting point. Check them.', show(added.key));
}

/** Entries past the last of `rows` make new aircraft. */
function textsOf(entries: Entry[], rows: DraftAircraft[], fields: AircraftField[]): RowTexts[] {
  const byRow = new Map<number, RowTexts>();
  for (const { row, column, text } of entries) {
    const written = byRow.get(row) ?? { id: rows.at(row)?.id, texts: new Map() };
    byRow.set(row, written);
    written.texts.set(fields[column].key, text);
  }
  return [...byRow.values()];
}

export const writeEntries = (
  label: string,
  entries: Entry[],
  rows: DraftAircraft[],
  fields: AircraftField[],
): void => writeTexts(label, textsOf(entries, rows, fields));

export const withEntry = (
  draft: Draft,
  entry: Entry,
  rows: DraftAircraft[],
  fields: AircraftField[],
): Draft => withTexts(draft, textsOf([entry], rows, fields), newIds());

/** A table under other headings than ours, or with commas between its columns, goes to the import dialog. */
export function pasteAircraft(
  block: string[][],
  into: CellBounds,
  rows: DraftAircraft[],
  inView: AircraftField[],
): void {
  const all = fieldsOf(desk().draft!);
  // Digits count, or the route "Route 1" would pass for a heading.
  const plain = (title: string) => title.toLowerCase().replace(/[^a-z\d]/g, '');
  const named = block[0].map((text) => all.findIndex(({ title }) => plain(title) === plain(text)));
  const hasFigures = (row: string[]) => row.some((text) => /\d/.test(text));
  const isHeading =
    block.length > 1 &&
    (named.some((column) => column >= 0) ||
      (block[0].filter(Boolean).length > 1 && !hasFigures(block[0]) && block.slice(1).every(hasFigures)));
  const isCsv =
    block.length > 1 &&
    block.every((row) => row.length === 1) &&
    block[0][0].split(/[,;]/).length > 2 &&
    !['runways', 'lateSteps'].includes(inView[into.left].key);
  if (isCsv || (isHeading && named.includes(-1))) {
    const text = isCsv ? block.join('\n') : tsvFormatRows(block);
    return void takePasted(text);
  }

  // A heading may name a column that is not in view.
  const fields = isHeading ? all : inView;
  const entries = isHeading
    ? block
        .slice(1)
        .flatMap((texts, nth) =>
          texts.map((text, at) => ({ row: into.top + nth, column: named[at] ?? Infinity, text })),
        )
    : entriesOfBlock(block, into);
  if (entries.some(({ column, text }) => text && column >= fields.length)) {
    notify('Nothing was pasted: the block runs past the last column. Paste it further left, or use Import.', {
      tone: 'error',
    });
  } else {
    writeEntries(
      'Paste',
      entries.filter(({ column }) => column < fields.length),
      rows,
      fields,
    );
  }
}

export function deleteAircraft(ids: string[]): void {
  if (ids.length === 0) return;
  edit(`Delete ${countAircraft(ids.length)}`, (draft) => withoutAircraft(draft, new Set(ids)));
}

export function duplicateAircraft(ids: string[]): void {
  if (hasRoomFor(ids.length))
    edit(`Duplicate ${countAircraft(ids.length)}`, (draft) => withCopies(draft, new Set(ids), newIds()));
}
