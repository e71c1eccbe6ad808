import { Copy, PencilLine, Plus, Trash2 } from 'lucide-react';
import { memo, type SubmitEvent, useState } from 'react';
import { readNumber } from '../../display/clock-typing.ts';
import { editAircraft } from '../state/editing.ts';
import { desk, useClockFace, useDesk } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { countAircraft } from '../ui/counts.ts';
import { SearchField, Select, TextField } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { deleteAircraft, duplicateAircraft, writeTexts } from './actions.ts';
import type { AircraftField } from './field.ts';
import { MoreColumns } from './MoreColumns.tsx';
import { shifted } from './rows.ts';
import { filterBy, useView } from './view.ts';

const SHIFT = 'shift';

export const AircraftTools = memo(function AircraftTools({
  fields,
  onAdd,
}: {
  fields: AircraftField[];
  onAdd: () => void;
}) {
  const filter = useView((view) => view.filter);
  const isDisabled = useDesk((state) => state.selection.length === 0);
  return (
    <div className="tab-tools aircraft-tools">
      <SearchField label="Filter aircraft" placeholder="Filter" value={filter} onChange={filterBy} />
      <Button variant="quiet" icon={Plus} aria-label="Add an aircraft" onPress={onAdd}>
        Add
      </Button>
      <Flyout
        label="Edit the selected aircraft"
        button={<IconButton icon={PencilLine} label="Edit the selected aircraft" isDisabled={isDisabled} />}
      >
        {(close) => <EditMany fields={fields} close={close} />}
      </Flyout>
      <IconButton
        icon={Copy}
        label="Duplicate the selected aircraft"
        isDisabled={isDisabled}
        onPress={() => duplicateAircraft(desk().selection)}
      />
      <IconButton
        icon={Trash2}
        label="Delete the selected aircraft"
        isDisabled={isDisabled}
        onPress={() => deleteAircraft(desk().selection)}
      />
      <MoreColumns />
    </div>
  );
});

function EditMany({ fields, close }: { fields: AircraftField[]; close: () => void }) {
  const ids = useDesk((state) => state.selection);
  const { zone } = useClockFace();
  const [key, setKey] = useState(SHIFT);
  const [text, setText] = useState('');
  const field = fields.find((each) => each.key === key);
  const by = Math.round((readNumber(text) ?? NaN) * (zone ? 60 : 1));
  const label = `Edit ${countAircraft(ids.length)}`;
  const isUnready = !field && Number.isNaN(by);

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    if (field)
      writeTexts(
        label,
        ids.map((id) => ({ id, texts: new Map([[key, text.trim()]]) })),
      );
    else editAircraft(label, ids, (aircraft) => shifted(aircraft, by));
    close();
  }

  return (
    <form className="stack" onSubmit={apply}>
      <Select
        label="Change"
        value={key}
        options={[
          { value: SHIFT, label: 'Move the window and target' },
          ...fields.map((each) => ({ value: each.key, label: each.title })),
        ]}
        onChange={setKey}
      />
      <TextField
        label={field ? 'To' : zone ? 'By minutes' : 'By'}
        hint={field?.hint ?? 'A negative number moves them earlier.'}
        error={isUnready && !/^-?$/.test(text) ? 'Enter a number.' : undefined}
        value={text}
        onChange={setText}
      />
      <Button type="submit" variant="primary" isDisabled={isUnready}>
        Apply to {countAircraft(ids.length)}
      </Button>
    </form>
  );
}
