import { create } from 'zustand';
import type { DraftAircraft } from '../state/editing.ts';
import { committedDesk, desk, select, useDesk } from '../state/store.ts';
import { OPTIONAL_COLUMNS } from './airport-fields.ts';
import type { AircraftField } from './field.ts';
import { fieldsOf } from './fields.ts';

/** Sorting and filtering take effect when asked for, so that no row jumps or vanishes as it is edited. */
interface SheetView {
  sort: { key: string; descending: boolean } | undefined;
  ranks: Map<string, number> | undefined;
  filter: string;
  hidden: Set<string>;
  /** The optional columns in view. One that falls out of use stays until it is put away. */
  columns: string[];
}

const WHOLE: SheetView = { sort: undefined, ranks: undefined, filter: '', hidden: new Set(), columns: [] };

export const useView = create<SheetView>(() => WHOLE);

useDesk.subscribe(({ scenarioId, draft }, before) => {
  if (scenarioId !== before.scenarioId) useView.setState(WHOLE);
  else if (draft?.aircraft === before.draft?.aircraft && draft?.routes === before.draft?.routes) return;
  for (const [key, isUsedIn] of Object.entries(OPTIONAL_COLUMNS))
    if (draft && !useView.getState().columns.includes(key) && isUsedIn(draft)) showColumn(key, true);
});

export function showColumn(key: string, isShown: boolean): void {
  useView.setState(({ columns }) => ({
    columns: isShown ? [...columns, key] : columns.filter((other) => other !== key),
  }));
}

export const fieldsInView = (draft: Parameters<typeof fieldsOf>[0], columns: string[]): AircraftField[] =>
  fieldsOf(draft, columns.includes('operation')).filter(
    ({ key }) => !(key in OPTIONAL_COLUMNS) || columns.includes(key),
  );

export function rowsInView(
  aircraft: DraftAircraft[],
  { ranks, hidden }: Pick<SheetView, 'ranks' | 'hidden'>,
): DraftAircraft[] {
  const rows = aircraft.filter(({ id }) => !hidden.has(id));
  const rankOf = ({ id }: DraftAircraft) => ranks?.get(id) ?? ranks?.size ?? 0;
  return ranks ? rows.sort((a, b) => rankOf(a) - rankOf(b)) : rows;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Ascending, then descending, then as entered. Blanks go last. */
export function sortBy({ key, show, figure = show }: AircraftField): void {
  const { draft } = committedDesk();
  const { sort } = useView.getState();
  if (sort?.key === key && sort.descending) return useView.setState({ sort: undefined, ranks: undefined });
  const descending = sort?.key === key;
  const kindOf = (value: unknown) => (typeof value === 'number' ? 0 : value ? 1 : 2);
  const sorted = (draft?.aircraft ?? [])
    .map((aircraft) => ({ id: aircraft.id, value: figure(aircraft) ?? '' }))
    .sort(({ value: a }, { value: b }) => {
      const order =
        typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
      return kindOf(a) - kindOf(b) || (descending ? -order : order);
    });
  useView.setState({ sort: { key, descending }, ranks: new Map(sorted.map(({ id }, rank) => [id, rank])) });
}

/** Shows the aircraft that match every word: in any column, or in one, as with `class:H`. */
export function filterBy(filter: string): void {
  const { draft, selection } = desk();
  if (!draft) return;
  const fields = fieldsInView(draft, useView.getState().columns);
  const tests = filter
    .toLowerCase()
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => testFor(word, fields));
  const hidden = new Set(
    draft.aircraft.filter((aircraft) => !tests.every((test) => test(aircraft))).map(({ id }) => id),
  );
  useView.setState({ filter, hidden });
  // What is out of sight must not be edited or deleted with the rest.
  if (selection.some((id) => hidden.has(id))) select(selection.filter((id) => !hidden.has(id)));
}

function testFor(word: string, fields: AircraftField[]): (aircraft: DraftAircraft) => boolean {
  const [, name, start] = /^([a-z]+):(.*)/.exec(word) ?? [];
  const named = name ? fields.filter(({ title }) => title.toLowerCase().split(' ')[0] === name) : [];
  if (named.length === 0)
    return (aircraft) => fields.some(({ show }) => show(aircraft).toLowerCase().includes(word));
  return (aircraft) =>
    named.some(({ show }) => show(aircraft) !== '' && show(aircraft).toLowerCase().startsWith(start));
}
