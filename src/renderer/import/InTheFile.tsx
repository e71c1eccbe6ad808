import { TriangleAlert } from 'lucide-react';
import type { ImportPreview } from '../../planner/api.ts';
import { Select } from '../ui/fields.tsx';
import {
  chooseColumn,
  columnOf,
  columnTitle,
  FIELDS,
  hasDepartures,
  isOfTakeOffs,
  type PreviewTable,
} from './columns.ts';
import { useImporting } from './importing.ts';
import { FIELD_LABELS } from './wording.ts';

const MENU = [
  { value: '' as const, label: 'Not used' },
  ...FIELDS.map((value) => ({ value, label: FIELD_LABELS[value] })),
];

/** The file's own cells, with a menu over each column that says what it is taken for. */
export function InTheFile({ table, problems }: { table: PreviewTable; problems: ImportPreview['problems'] }) {
  const map = useImporting((state) => state.options.map);
  const fieldIn = (column: number) => FIELDS.find((field) => columnOf(table, map, field) === column) ?? '';
  const showsTakeOffs = useImporting((state) => hasDepartures(state.preview));
  const menu = MENU.filter(
    ({ value }) =>
      !value ||
      columnOf(table, map, value) !== undefined ||
      (value !== 'lateSteps' && (showsTakeOffs || !isOfTakeOffs(value))),
  );
  const stepColumns = useImporting(({ options, preview }) =>
    options.costs === 'steps' ? preview?.facts?.stepColumns : undefined,
  );
  const badLines = new Set(problems.map(({ line }) => line));
  const badCells = new Set(problems.map(({ line, column }) => `${line} ${column}`));

  return (
    <div className="import-table" role="region" aria-label="Rows of the file" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Line</th>
            {table.headers.map((header, column) => (
              <th key={column} scope="col" className={fieldIn(column) ? 'used' : undefined}>
                <Select
                  label={`Column ${column + 1}${header && `, ${header}`}`}
                  hideLabel
                  value={fieldIn(column)}
                  options={
                    stepColumns?.includes(column)
                      ? [{ value: '' as const, label: 'Late step' }, ...menu.slice(1)]
                      : menu
                  }
                  onChange={(chosen) => chooseColumn(table, column, chosen)}
                />
                <div className="truncate" title={header}>
                  {columnTitle(table, column)}
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map(({ line, cells, isLeftOut }) => (
            <tr key={line} className={isLeftOut ? 'left-out' : undefined}>
              <th scope="row">
                {isLeftOut && 'Left out: '}
                {badLines.has(line) && <TriangleAlert role="img" aria-hidden={false} aria-label="Bad row" />}
                {line}
              </th>
              {table.headers.map((_, column) => (
                <td
                  key={column}
                  className={
                    badCells.has(`${line} ${column}`) ? 'bad' : fieldIn(column) ? undefined : 'muted'
                  }
                >
                  <div className="truncate">{cells[column]}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
