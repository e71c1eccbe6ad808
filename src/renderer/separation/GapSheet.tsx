import { type Ref, useMemo } from 'react';
import type { MatrixKey, Scenario } from '../../engine/model/scenario.ts';
import { thinGapsOf } from '../../engine/model/thin-gaps.ts';
import { className, gapsOfPreset, schemeOf, SLOWEST_SPEED_KT } from '../../engine/model/wake.ts';
import type { Entry, SheetCell, SheetModel } from '../sheet/model.ts';
import { Sheet, type SheetHandle } from '../sheet/Sheet.tsx';
import { edit } from '../state/editing.ts';
import { matrixNames, pairInWords, reasonsByPath } from '../state/flaws.ts';
import { notify } from '../state/notices.ts';
import { desk, useDesk, useDraft } from '../state/store.ts';
import { coveredGapAt, matrixOf } from './changes.ts';
import { pastedGaps, withGaps } from './matrix.ts';
import { isInMiles } from './units.ts';

function write(label: string, entries: Entry[], key: MatrixKey): void {
  edit(label, (draft) => withGaps(draft, entries, key));
  const { separation } = desk().draft!;
  const inMiles = entries.find(({ text }) => isInMiles(text));
  const gap = inMiles && matrixOf(separation, key)?.[inMiles.row][inMiles.column];
  if (!inMiles || typeof gap !== 'number') return;
  const speed = schemeOf(separation)
    ? 'the approach speeds of its classes'
    : `${SLOWEST_SPEED_KT} kt, the slowest approach speed of the presets`;
  notify(`${inMiles.text} is ${gap} s, at ${speed}.`);
}

export function GapSheet({ matrixKey: key, ref }: { matrixKey: MatrixKey; ref: Ref<SheetHandle> }) {
  const draft = useDraft();
  const { separation, clock } = draft;
  const flaws = useDesk((state) => state.flaws);
  const reasonAt = useMemo(() => reasonsByPath(flaws), [flaws]);
  const thin = useMemo(() => {
    const gaps = flaws.length === 0 ? thinGapsOf(draft as Scenario) : [];
    return new Set(gaps.map((gap) => [gap.key, gap.row, gap.column].join()));
  }, [draft, flaws]);

  const names = matrixNames(draft);
  const scheme = schemeOf(separation);
  const width = Math.min(120, 18 + 9 * Math.max(4, ...names.map(({ length }) => length)));
  const presetGap = separation.by === 'class' ? gapsOfPreset(separation.preset, names, key) : undefined;
  const inFull = (at: number) => className(names[at], scheme);

  function cellAt(row: number, column: number): SheetCell {
    if (separation.by === 'pair' && row === column)
      return { text: '', readOnly: true, hint: 'An aircraft never follows itself.' };
    const gap = matrixOf(separation, key)?.[row]?.[column] ?? '';
    const fromPreset = presetGap?.(row, column) ?? gap;
    const covered = separation.by === 'class' && key === 'matrix' && coveredGapAt(separation, row, column);
    const isThin = thin.has([key, row, column].join());
    const hints = [
      `${pairInWords(draft, { key, row, column }, inFull)}: the least gap${clock ? ', in seconds' : ''}.`,
      isThin && 'This gap is thin.',
      fromPreset !== gap && `The preset gives ${fromPreset}.`,
      covered && `Your ${covered.gap} comes back when the landing rate is lifted.`,
    ];
    return {
      text: String(gap),
      error:
        reasonAt('separation', key, row, column) ??
        (typeof gap === 'string' ? 'Enter the gap as a number.' : undefined),
      hint: hints.filter(Boolean).join(' '),
      className: isThin ? 'thin' : fromPreset === gap ? undefined : 'edited',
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
    write: (label, entries) => write(entries.length === 1 ? 'Edit a gap' : label, entries, key),
    withEntry: (now, entry) => withGaps(now, [entry], key),
    paste(block, into) {
      const entries = pastedGaps(block, into, names);
      if (entries) write('Paste', entries, key);
      else
        notify(
          `Nothing was pasted: from this cell, the block runs past the edge of the ${names.length} by ${names.length} matrix.`,
          { tone: 'error' },
        );
    },
  };
  return <Sheet ref={ref} model={model} />;
}
