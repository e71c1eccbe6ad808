import { hasTakeOffs } from '../../display/operation-words.ts';
import type { Field, ImportOptions, ImportPreview } from '../../planner/api.ts';
import { setOptions, useImporting } from './importing.ts';
import { FIELD_LABELS } from './wording.ts';

export type PreviewTable = NonNullable<ImportPreview['table']>;

export const FIELDS = Object.keys(FIELD_LABELS) as Field[];

export const isOfTakeOffs = (field: Field): boolean => /^departure./.test(field);

export const hasDepartures = (preview: ImportPreview | undefined): boolean =>
  preview?.draft
    ? hasTakeOffs(preview.draft)
    : FIELDS.some((field) => isOfTakeOffs(field) && preview?.table?.columns[field] !== undefined);

export const columnTitle = ({ headers }: PreviewTable, column: number): string =>
  headers[column] || `Column ${column + 1}`;

/** A choice shows at once, before the preview that follows from it has come. */
export function columnOf(table: PreviewTable, map: ImportOptions['map'], field: Field): number | undefined {
  const chosen = map?.[field];
  return chosen === undefined ? table.columns[field] : chosen === 'none' ? undefined : Number(chosen) - 1;
}

/** Every other choice is fixed as it is shown, so that one change never moves another guess. */
export function chooseColumn(table: PreviewTable, column: number, chosen: Field | ''): void {
  const {
    options: { map },
    preview,
  } = useImporting.getState();
  const kept = (field: Field) => {
    const own = columnOf(table, map, field);
    return own === undefined || own === column ? 'none' : own + 1;
  };
  // The columns of take-offs are not looked for until some flight takes off, so that guess is yet to come.
  const fixed = FIELDS.filter(
    (field) => field === chosen || hasDepartures(preview) || !isOfTakeOffs(field) || map?.[field],
  );
  setOptions({
    // A target that was chosen by hand no longer says that the flights take off.
    ...(preview?.facts?.operation === 'departure' && chosen !== 'target' && { operation: 'departure' }),
    map: Object.fromEntries(fixed.map((field) => [field, field === chosen ? column + 1 : kept(field)])),
  });
}
