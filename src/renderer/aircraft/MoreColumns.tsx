import { Ellipsis } from 'lucide-react';
import {
  EUROCONTROL_COSTS,
  EUROCONTROL_NOTICE,
  withEurocontrolCosts,
} from '../../engine/model/delay-costs.ts';
import { edit } from '../state/editing.ts';
import { notify } from '../state/notices.ts';
import { useDraft } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { countAircraft } from '../ui/counts.ts';
import { DraftField } from '../ui/DraftField.tsx';
import { Checkbox } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { OPTIONAL_COLUMNS } from './airport-fields.ts';
import { showColumn, useView } from './view.ts';

const LABEL = 'More columns and costs';
const COLUMN_LABELS = {
  operation: 'Operation: arrival or departure',
  route: 'Route: departure route or arrival fix',
  lateSteps: 'Late steps: a cost that rises with delay',
};

/** The one way in to what a list of plain arrivals does not need. */
export function MoreColumns() {
  return (
    <Flyout label={LABEL} button={<IconButton icon={Ellipsis} label={LABEL} />}>
      {(close) => (
        <>
          <Columns />
          <Costs close={close} />
        </>
      )}
    </Flyout>
  );
}

function Columns() {
  const draft = useDraft();
  const columns = useView((view) => view.columns);
  return (
    <div className="stack" role="group" aria-label="Columns">
      <span className="caption">Columns</span>
      {Object.entries(COLUMN_LABELS).map(([key, label]) => (
        <Checkbox
          key={key}
          isSelected={columns.includes(key)}
          // A rule that is in use is never out of sight.
          isDisabled={OPTIONAL_COLUMNS[key](draft)}
          onChange={(isShown) => showColumn(key, isShown)}
        >
          {label}
        </Checkbox>
      ))}
    </div>
  );
}

function Costs({ close }: { close: () => void }) {
  const { aircraft, clock, costUnit = '' } = useDraft();
  function price(): void {
    edit('Use EUROCONTROL’s costs', (draft) => withEurocontrolCosts(draft));
    notify(
      `The penalties of ${countAircraft(aircraft.length)} are now EUROCONTROL’s. Choose them again after adding a flight, or changing a type or an operation.`,
    );
    close();
  }
  return (
    <div className="stack wide-flyout" role="group" aria-label="Costs">
      <span className="caption">Costs</span>
      <DraftField
        label="Cost unit"
        hint="A label beside each cost. It converts nothing."
        placeholder="None"
        maxLength={12}
        value={costUnit}
        step="Change the cost unit"
        withText={(draft, text) => ({ ...draft, costUnit: text || undefined })}
      />
      <Button
        aria-describedby="eurocontrol-note"
        isDisabled={!clock || aircraft.length === 0}
        onPress={price}
      >
        Use EUROCONTROL’s costs
      </Button>
      <p className="field-hint" id="eurocontrol-note">
        {clock
          ? 'This replaces every flight’s penalties, by its type and operation.'
          : 'These need clock times.'}{' '}
        {EUROCONTROL_NOTICE} {EUROCONTROL_COSTS.assumptions}
      </p>
    </div>
  );
}
