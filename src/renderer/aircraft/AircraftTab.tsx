import './aircraft.css';
import { Plus, TriangleAlert } from 'lucide-react';
import { useCallback, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { flightsInTrouble } from '../../engine/model/cause.ts';
import { boundsOf, type CellRange, type SheetCell, type SheetModel } from '../sheet/model.ts';
import { Sheet, type SheetHandle } from '../sheet/Sheet.tsx';
import type { DraftAircraft } from '../state/editing.ts';
import { reasonsByPath } from '../state/flaws.ts';
import { useSeeking } from '../state/seeking.ts';
import { impossibleRunIn } from '../state/impossible.ts';
import { desk, select, useDesk, useDraft } from '../state/store.ts';
import { isTyping } from '../state/typing.ts';
import { countAircraft } from '../ui/counts.ts';
import { deleteAircraft, pasteAircraft, withEntry, writeEntries } from './actions.ts';
import { AircraftTools } from './AircraftTools.tsx';
import { fieldsInView, filterBy, rowsInView, sortBy, useView } from './view.ts';

const NEW_ROW_HINT = 'Type here to add an aircraft, or paste rows from a spreadsheet.';

const rowsNow = () => rowsInView(desk().draft?.aircraft ?? [], useView.getState());

export function AircraftTab() {
  const { aircraft, clock, separation, runways, routes, costUnit } = useDraft();
  const flaws = useDesk((state) => state.flaws);
  const selection = useDesk((state) => state.selection);
  const conflict = useDesk((state) => flightsInTrouble(impossibleRunIn(state)?.result ?? {}));
  const { sort, ranks, hidden, columns } = useView();
  const sheet = useRef<SheetHandle>(null);
  /** The selection that this sheet made itself, and so need not follow. */
  const ownSelection = useRef<string[]>(undefined);

  const fields = useMemo(
    () => fieldsInView({ clock, separation, runways, routes, costUnit }, columns),
    [clock, separation, runways, routes, costUnit, columns],
  );
  const rows = useMemo(() => rowsInView(aircraft, { ranks, hidden }), [aircraft, ranks, hidden]);
  const placeOf = useMemo(() => new Map(aircraft.map(({ id }, at) => [id, at])), [aircraft]);
  const reasonAt = useMemo(() => reasonsByPath(flaws.filter(({ path }) => path[0] === 'aircraft')), [flaws]);
  const chosen = useMemo(() => new Set(selection), [selection]);

  function goTo(id: string, column?: number): void {
    if (hidden.has(id)) filterBy('');
    sheet.current?.follow(
      Math.max(
        0,
        rowsNow().findIndex((row) => row.id === id),
      ),
      column,
    );
  }
  const followSelection = useEffectEvent((isForced: boolean) => {
    if (selection.length === 0 || isTyping()) return;
    if (isForced || selection !== ownSelection.current) goTo(selection[0]);
  });
  useEffect(() => followSelection(false), [selection]);
  useEffect(() => followSelection(true), [hidden]);
  useSeeking('aircraft', ([, at, ...key]) => {
    const id = aircraft[Number(at)]?.id;
    if (id === undefined) return;
    selectOwn([id]);
    goTo(
      id,
      fields.findIndex((field) => field.key === key.join('.')),
    );
    sheet.current?.focus();
  });

  function selectOwn(ids: string[]): void {
    if (ids.length === selection.length && ids.every((id, nth) => id === desk().selection[nth])) return;
    ownSelection.current = ids;
    select(ids);
  }

  function selectRange(range: CellRange): void {
    const { top, bottom } = boundsOf(range);
    const ids = rowsNow()
      .slice(Math.max(0, top), bottom + 1)
      .map(({ id }) => id);
    selectOwn(range.anchor.row > top ? ids.reverse() : ids);
  }

  function cellAt(row: number, column: number): SheetCell {
    const { key, show, hint, placeholder, choices } = fields[column];
    const plane: DraftAircraft | undefined = rows[row];
    if (!plane)
      return { text: '', hint: NEW_ROW_HINT, placeholder: column === 0 ? 'Add a flight' : undefined };
    return {
      text: show(plane),
      error: reasonAt('aircraft', placeOf.get(plane.id)!, ...key.split('.')),
      hint,
      placeholder,
      choices,
    };
  }

  const model: SheetModel = {
    label: 'Aircraft',
    corner: 'No.',
    headerWidth: aircraft.length > 999 ? 56 : 44,
    columns: fields.map(({ key, title, width, alignEnd }) => ({
      title,
      width,
      alignEnd,
      sort: sort?.key === key ? (sort.descending ? 'descending' : 'ascending') : undefined,
    })),
    rowCount: rows.length,
    grows: true,
    freezesFirstColumn: true,
    cellAt,
    rowHeader(row) {
      if (row === rows.length) return <Plus role="img" aria-hidden={false} aria-label="New aircraft" />;
      if (conflict?.includes(rows[row].id))
        return <TriangleAlert role="img" aria-hidden={false} aria-label="In conflict" />;
      return placeOf.get(rows[row].id)! + 1;
    },
    rowClass(row) {
      const { id, excluded } = rows[row] ?? {};
      return `aircraft-row ${chosen.has(id) ? 'chosen' : ''} ${conflict?.includes(id) ? 'in-conflict' : ''} ${excluded ? 'left-out' : ''}`;
    },
    write: (label, entries) => writeEntries(label, entries, rows, fields),
    withEntry: (draft, entry) => withEntry(draft, entry, rows, fields),
    paste: (block, into) => pasteAircraft(block, into, rows, fields),
    onRange: selectRange,
    toggleRow(row) {
      const id = rows.at(row)?.id;
      if (id !== undefined)
        selectOwn(chosen.has(id) ? selection.filter((other) => other !== id) : [...selection, id]);
    },
    deleteRows({ top, bottom }) {
      deleteAircraft(selection.length > 0 ? selection : rows.slice(top, bottom + 1).map(({ id }) => id));
      sheet.current?.follow(top, 0);
    },
    sortBy(column) {
      sortBy(fields[column]);
      // The cursor stays where it is, and is now over other aircraft.
      selectOwn([]);
    },
  };

  const add = useCallback(() => {
    select([]);
    sheet.current?.follow(rowsNow().length, 0);
    sheet.current?.focus();
  }, []);

  return (
    <>
      <AircraftTools fields={fields} onAdd={add} />
      <Sheet ref={sheet} model={model}>
        {selection.length > 1 && `${selection.length} selected · `}
        {rows.length < aircraft.length && `${rows.length} of `}
        {countAircraft(aircraft.length)}
      </Sheet>
    </>
  );
}
