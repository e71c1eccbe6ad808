import { useState } from 'react';
import type { ImportPreview } from '../../planner/api.ts';
import { Segments } from '../ui/Button.tsx';
import { counted } from '../ui/counts.ts';
import { Banner } from '../ui/messages.tsx';
import { AsRead } from './AsRead.tsx';
import { InTheFile } from './InTheFile.tsx';
import { inWindowWords } from './wording.ts';

const VIEWS = [
  { value: 'file', label: 'In the file' },
  { value: 'read', label: 'As read' },
] as const;

/** The file's rows, what is wrong with them, and every guess. */
export function Preview({ preview }: { preview: ImportPreview }) {
  const { table, draft, refusal, problems, badRows, notes } = preview;
  const [view, setView] = useState<'file' | 'read'>('file');
  const unlisted = badRows - new Set(problems.map(({ line }) => line)).size;
  const linesByFault = new Map<string, number[]>();
  for (const { line, message } of problems)
    linesByFault.set(message, [...(linesByFault.get(message) ?? []), line]);
  return (
    <div className="import-main">
      {refusal && <Banner tone="danger">{inWindowWords(refusal)}</Banner>}
      {table && (
        <div className="import-views">
          <span className="caption">
            {counted(table.rowCount, 'row')}
            {table.rows.length < table.rowCount &&
              `; the first ones${badRows > 0 ? ' and bad ones' : ''} are shown`}
          </span>
          {draft && <Segments label="View" value={view} options={VIEWS} onChange={setView} />}
        </div>
      )}
      {table && (view === 'file' || !draft) ? (
        <InTheFile table={table} problems={problems} />
      ) : (
        draft && <AsRead draft={draft} />
      )}
      <div className="import-findings">
        {badRows > 0 && (
          <section aria-label="Bad rows" tabIndex={0} className="import-problems">
            <h3 className="caption">{counted(badRows, 'row cannot', 'rows cannot')} be read</h3>
            <ul>
              {[...linesByFault].map(([message, [line, ...others]]) => (
                <li key={message}>
                  {inWindowWords(`Line ${line}, ${message}`)}
                  {others.length > 0 &&
                    ` Also on ${others.length > 1 ? 'lines' : 'line'} ${others.join(', ')}.`}
                </li>
              ))}
              {unlisted > 0 && <li>And {counted(unlisted, 'more row')}.</li>}
            </ul>
          </section>
        )}
        {notes.length > 0 && (
          <section aria-label="Guesses and defaults" tabIndex={0}>
            <h3 className="caption">Guesses and defaults</h3>
            <ul>
              {notes.map((note) => (
                <li key={note}>{inWindowWords(note)}</li>
              ))}
            </ul>
          </section>
        )}
      </div>
    </div>
  );
}
