import './separation.css';
import { Grid3x3 } from 'lucide-react';
import { useRef, useState } from 'react';
import { capitalised, OPERATION_WORDS } from '../../display/operation-words.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { CLASS_MATRICES, type MatrixKey } from '../../engine/model/scenario.ts';
import { withNeededMatrices } from '../../engine/model/wake-matrices.ts';
import type { SheetHandle } from '../sheet/Sheet.tsx';
import { edit } from '../state/editing.ts';
import { notify } from '../state/notices.ts';
import { useSeeking } from '../state/seeking.ts';
import { useDraft } from '../state/store.ts';
import { Segments } from '../ui/Button.tsx';
import { Select } from '../ui/fields.tsx';
import { Empty } from '../ui/messages.tsx';
import { byClass, byPair } from './changes.ts';
import { GapSheet } from './GapSheet.tsx';
import { Settings } from './Settings.tsx';

const MATRICES = CLASS_MATRICES.map(({ leader, follower, key }) => ({
  value: key,
  label: `${capitalised(OPERATION_WORDS[follower].noun)} behind ${OPERATION_WORDS[leader].noun}`,
}));

const KINDS = [
  { value: 'class', label: 'By class' },
  { value: 'pair', label: 'By pair' },
] as const;

export function SeparationTab() {
  const { separation, aircraft } = useDraft();
  const sheet = useRef<SheetHandle>(null);
  const [chosen, choose] = useState<MatrixKey>('matrix');
  const matrices = MATRICES.filter(({ value }) => separation.by === 'class' && separation[value]);
  const key = matrices.some(({ value }) => value === chosen) ? chosen : 'matrix';
  useSeeking('separation', ([, part, row = 0, column = 0]) => {
    const sought = MATRICES.find(({ value }) => value === part)?.value;
    if (sought) {
      // A file may lack a matrix that its flights need.
      edit('Add the gaps for take-offs', withNeededMatrices);
      choose(sought);
      sheet.current?.follow(Number(row), Number(column));
    }
    sheet.current?.focus();
  });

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
        {matrices.length > 1 && (
          <Select
            label="Gaps for"
            hideLabel
            className="matrix-choice"
            value={key}
            options={matrices}
            onChange={choose}
          />
        )}
        <Segments
          label="Separation"
          value={separation.by}
          options={KINDS}
          onChange={(kind) => kind !== separation.by && separateBy(kind)}
        />
      </div>
      {separation.matrix.length > 0 ? (
        <GapSheet key={separation.by} ref={sheet} matrixKey={key} />
      ) : (
        <Empty icon={Grid3x3} title="No gaps yet">
          {separation.by === 'pair'
            ? 'Each aircraft that you add gets a row and a column here.'
            : 'Choose a preset, or add a class.'}
        </Empty>
      )}
      <Settings matrixKey={key} />
    </div>
  );
}
