import { ArrowRightLeft } from 'lucide-react';
import { useState } from 'react';
import { otherOperation } from '../../display/operation-words.ts';
import { edit } from '../state/editing.ts';
import { useClockFace, useDraft } from '../state/store.ts';
import { nearestTarget } from '../state/times.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { spanOf, withUseFrom } from './modes.ts';
import { OperationSelect, runwayUseInWords } from './OperationSelect.tsx';

export function ChangeOfUse({ at }: { at: number }) {
  const button = (
    <Button variant="quiet" icon={ArrowRightLeft}>
      Change its use at a time
    </Button>
  );
  return (
    <Flyout label="Change of use" button={button}>
      {(close) => <ChangeForm {...{ at, close }} />}
    </Flyout>
  );
}

function ChangeForm({ at, close }: { at: number; close: () => void }) {
  const draft = useDraft();
  const face = useClockFace();
  const { id, operation } = draft.runways[at];
  const [text, setText] = useState('');
  const [only, setOnly] = useState(operation && otherOperation(operation));
  const read = face.read(text, nearestTarget(text, face, draft));
  const time = Number.isInteger(read) ? read : undefined;
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (time === undefined) return;
        edit('Change a runway’s use at a time', (now) => withUseFrom(now, at, time, only));
        close();
      }}
    >
      <TextField autoFocus label="From" placeholder={face.zone && 'hh:mm'} value={text} onChange={setText} />
      <OperationSelect
        label={`Use ${id} for`}
        hideLabel={false}
        value={only}
        labelOf={runwayUseInWords}
        onChange={setOnly}
      />
      <p className="field-hint">
        {time === undefined
          ? 'Enter a time. Before it, the runway is used as it is now.'
          : `${runwayUseInWords(only)} from ${face.time(time)} until ${face.time(spanOf(draft, time).to)}, in place of any later change.`}{' '}
        It is listed as periods with no landings or no take-offs.
      </p>
      <Button type="submit" variant="primary" isDisabled={time === undefined}>
        Change
      </Button>
    </form>
  );
}
