import { Snowflake } from 'lucide-react';
import { useState } from 'react';
import type { Picture } from '../chart/picture.ts';
import { useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { counted } from '../ui/counts.ts';
import { TextField } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { freezeUntil, toFreeze } from './pins.ts';

export function Freeze({ picture }: { picture: Picture }) {
  const button = (
    <Button variant="quiet" icon={Snowflake} isDisabled={picture.schedule.length === 0}>
      Freeze until
    </Button>
  );
  return (
    <Flyout label="Freeze landings" button={button}>
      {(close) => <FreezeForm {...{ picture, close }} />}
    </Flyout>
  );
}

function FreezeForm({ picture, close }: { picture: Picture; close: () => void }) {
  const { face, schedule, byId } = picture;
  const chosen = byId.get(useDesk((state) => state.selection[0]))?.place?.time;
  const [text, setText] = useState(chosen === undefined ? '' : face.time(chosen));
  const until = face.read(text, chosen ?? schedule[0]?.time);
  const count = until === undefined ? 0 : toFreeze(picture, until).length;
  const example = face.short(schedule[schedule.length >> 1]?.time ?? 0);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (until === undefined || count === 0) return;
        freezeUntil(until);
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
            ? `Enter a time, such as ${example}. Every landing before it is pinned where it is.`
            : `Pins ${counted(count, 'landing')} before ${face.time(until)}.`
        }
      />
      <Button type="submit" variant="primary" isDisabled={count === 0}>
        Freeze
      </Button>
    </form>
  );
}
