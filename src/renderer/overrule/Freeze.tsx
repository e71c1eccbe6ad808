import { Snowflake } from 'lucide-react';
import { useState } from 'react';
import { nounFor } from '../../display/operation-words.ts';
import type { Picture } from '../../display/chart/picture.ts';
import { useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox, TextField } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { countMovements, freezeUntil, frozenFlights, liftFreeze, toFreeze } from './pins.ts';

export function Freeze({ picture }: { picture: Picture }) {
  const { frozenUntil, face, schedule } = picture;
  const button = (
    <Button variant="quiet" icon={Snowflake} isDisabled={schedule.length === 0 && frozenUntil === undefined}>
      {frozenUntil === undefined ? 'Freeze until' : `Frozen until ${face.short(frozenUntil)}`}
    </Button>
  );
  return (
    <Flyout label="Freeze landings" button={button}>
      {(close) => (
        <>
          <FreezeForm {...{ picture, close }} />
          {frozenUntil !== undefined && <Lift {...{ picture, close }} />}
        </>
      )}
    </Flyout>
  );
}

function FreezeForm({ picture, close }: { picture: Picture; close: () => void }) {
  const { face, schedule, byId, frozenUntil } = picture;
  const chosen = byId.get(useDesk((state) => state.selection[0]))?.place?.time;
  const [text, setText] = useState(chosen === undefined ? '' : face.time(chosen));
  const [closesPast, setClosesPast] = useState(true);
  const read = face.read(text, chosen ?? schedule[0]?.time);
  const until = Number.isInteger(read) ? read : undefined;
  const flights = until === undefined ? [] : toFreeze(picture, until);
  const isIdle = until === undefined || (flights.length === 0 && (!closesPast || until === frozenUntil));
  const noun = nounFor(schedule.map(({ aircraft }) => aircraft));
  const example = face.short(schedule[schedule.length >> 1]?.time ?? 0);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (isIdle) return;
        freezeUntil(until, closesPast);
        close();
      }}
    >
      <TextField
        autoFocus
        label={face.zone ? `Freeze until (${face.zone})` : 'Freeze until'}
        value={text}
        onChange={setText}
        onFocus={({ target }) => (target as HTMLInputElement).select()}
        placeholder={example}
        hint={
          until === undefined
            ? `Enter a time, such as ${example}. Every ${noun} before it is pinned where it is.`
            : `Pins ${countMovements(flights)} before ${face.time(until)}.`
        }
      />
      <Checkbox isSelected={closesPast} onChange={setClosesPast}>
        Plan no other flight before it
      </Checkbox>
      {closesPast && frozenUntil === undefined && (
        <p className="field-hint">
          The scenario file then needs version 2, which older releases do not open.
        </p>
      )}
      <Button type="submit" variant="primary" isDisabled={isIdle}>
        Freeze
      </Button>
    </form>
  );
}

function Lift({ picture, close }: { picture: Picture; close: () => void }) {
  const frozen = frozenFlights(picture);
  function lift(unpinned: typeof frozen): void {
    liftFreeze(unpinned);
    close();
  }
  return (
    <div className="stack">
      {frozen.length > 0 && (
        <Button onPress={() => lift(frozen)}>Lift the freeze, and unpin {countMovements(frozen)}</Button>
      )}
      <Button onPress={() => lift([])}>Lift the freeze{frozen.length > 0 && ', and keep the pins'}</Button>
    </div>
  );
}
