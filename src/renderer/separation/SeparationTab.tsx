import './separation.css';
import { Grid3x3 } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { LIMITS } from '../../engine/model/limits.ts';
import { className, gapsOfPreset, schemeOf, SLOWEST_SPEED_KT } from '../../engine/model/wake.ts';
import type { Entry, SheetCell, SheetModel } from '../sheet/model.ts';
import { Sheet, type SheetHandle } from '../sheet/Sheet.tsx';
import { edit } from '../state/editing.ts';
import { matrixNames, reasonsByPath } from '../state/flaws.ts';
import { notify } from '../state/notices.ts';
import { useSeeking } from '../state/seeking.ts';
import { desk, useDesk, useDraft } from '../state/store.ts';
import { Segments } from '../ui/Button.tsx';
import { Empty } from '../ui/messages.tsx';
import { byClass, byPair, coveredGapAt } from './changes.ts';
import { pastedGaps, withGaps } from './matrix.ts';
import { Settings } from './Settings.tsx';
import { isInMiles } from './units.ts';

const KINDS = [
  { value: 'class', label: 'By class' },
  { value: 'pair', label: 'By pair' },
] as const;

export function SeparationTab() {
  const { separation, aircraft } = useDraft();
  function separateBy(kind: 'class' | 'pair'): void {
    if (kind === 'class') {
      edit('Separate by class', byClass);
      notify('Each pair of classes has taken the longest gap between its aircraft.');
    } else if (aircraft.length <= LIMITS.aircraftUnderPairMatrix) edit('Separate by pair', byPair);
    else
      notify(`Separation by pair holds ${LIMITS.aircraftUnderPairMatrix} aircraft at most.`, {
        tone: 'error',
      });
  }
  return (
    <div className="separation">
      <div className="tab-tools">
        <Segments
          label="Separation"
          value={separation.by}
          options={KINDS}
          onChange={(kind) => kind !== separation.by && separateBy(kind)}
        />
      </div>
      {separation.matrix.length > 0 ? (
        <Matrix key={separation.by} />
      ) : (
        <Empty icon={Grid3x3} title="No gaps yet">
          {separation.by === 'pair'
            ? 'Each aircraft that you add gets a row and a column here.'
            : 'Choose a preset, or add a class.'}
        </Empty>
      )}
      <Settings />
    </div>
  );
}

function write(label: string, entries: Entry[]): void {
  edit(label, (draft) => withGaps(draft, entries));
  const { separation } = desk().draft!;
  const inMiles = entries.find(({ text }) => isInMiles(text));
  const gap = inMiles && separation.matrix[inMiles.row][inMiles.column];
  if (!inMiles || typeof gap !== 'number') return;
  const speed = schemeOf(separation)
    ? 'the approach speeds of its classes'
    : `${SLOWEST_SPEED_KT} kt, the slowest approach speed of the presets`;
  notify(`${inMiles.text} is ${gap} s, at ${speed}.`);
}

function Matrix() {
  const draft = useDraft();
  const { separation, clock } = draft;
  const flaws = useDesk((state) => state.flaws);
  const sheet = useRef<SheetHandle>(null);
  const reasonAt = useMemo(() => reasonsByPath(flaws), [flaws]);
  useSeeking('separation', ([, part, row = 0, column = 0]) => {
    if (part === 'matrix') sheet.current?.follow(Number(row), Number(column));
    sheet.current?.focus();
  });

  const names = matrixNames(draft);
  const scheme = schemeOf(separation);
  const width = Math.min(120, 18 + 9 * Math.max(4, ...names.map(({ length }) => length)));
  const presetGap = separation.by === 'class' ? gapsOfPreset(separation.preset, names) : undefined;
  const inFull = (at: number) => className(names[at], scheme);

  function cellAt(row: number, column: number): SheetCell {
    if (separation.by === 'pair' && row === column)
      return { text: '', readOnly: true, hint: 'An aircraft never follows itself.' };
    const gap = separation.matrix[row]?.[column] ?? '';
    const fromPreset = presetGap?.(row, column) ?? gap;
    const covered = separation.by === 'class' && coveredGapAt(separation, row, column);
    const hints = [
      `${inFull(column)} behind ${inFull(row)}: the least gap${clock ? ', in seconds' : ''}.`,
      fromPreset !== gap && `The preset gives ${fromPreset}.`,
      covered && `Your ${covered.gap} comes back when the landing rate is lifted.`,
    ];
    return {
      text: String(gap),
      error:
        reasonAt('separation', 'matrix', row, column) ??
        (typeof gap === 'string' ? 'Enter the gap as a number.' : undefined),
      hint: hints.filter(Boolean).join(' '),
      className: fromPreset === gap ? undefined : 'edited',
    };
  }

  const model: SheetModel = {
    label: 'Separation',
    corner: `Leader ↓  Follower →  (${clock ? 'seconds' : 'units'})`,
    headerWidth: 204,
    columns: names.map((title) => ({ title, width, alignEnd: true })),
    rowCount: names.length,
    rowHeader: (row) => (
      <>
        <strong>{names[row]}</strong> {inFull(row) !== names[row] && inFull(row)}
      </>
    ),
    cellAt,
    write: (label, entries) => write(entries.length === 1 ? 'Edit a gap' : label, entries),
    withEntry: (now, entry) => withGaps(now, [entry]),
    paste(block, into) {
      const entries = pastedGaps(block, into, names);
      if (entries) write('Paste', entries);
      else
        notify(
          `Nothing was pasted: from this cell, the block runs past the edge of the ${names.length} by ${names.length} matrix.`,
          { tone: 'error' },
        );
    },
  };
  return <Sheet ref={sheet} model={model} />;
}
