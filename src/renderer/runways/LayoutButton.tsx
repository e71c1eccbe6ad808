import { Split } from 'lucide-react';
import { useState } from 'react';
import { edit } from '../state/editing.ts';
import { useDraft } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/fields.tsx';
import { Flyout } from '../ui/overlays.tsx';
import { RunwaySelect } from './form.tsx';
import { type LayoutKey, LAYOUTS, withLayout } from './layouts.ts';

const OPTIONS = Object.entries(LAYOUTS).map(([key, { label }]) => ({ value: key as LayoutKey, label }));

export function LayoutButton() {
  const button = (
    <Button variant="quiet" icon={Split}>
      Start from a layout
    </Button>
  );
  return (
    <Flyout label="Runway layout" button={button}>
      {(close) => <LayoutForm close={close} />}
    </Flyout>
  );
}

function LayoutForm({ close }: { close: () => void }) {
  const { runways } = useDraft();
  const [key, setKey] = useState<LayoutKey>('close-parallels');
  const [[first, second], setPair] = useState<[string, string]>([runways[0].id, runways[1].id]);
  function apply(): void {
    edit(`Fill in the gaps for ${LAYOUTS[key].label.toLowerCase()}`, (draft) =>
      withLayout(draft, key, [first, second]),
    );
    close();
  }
  return (
    <>
      <Select label="Layout" hint={LAYOUTS[key].hint} value={key} options={OPTIONS} onChange={setKey} />
      <div className="field-row">
        <RunwaySelect
          label="One runway"
          hideLabel={false}
          value={first}
          onChange={(id) => setPair([id, second])}
        />
        <RunwaySelect
          label="The other runway"
          hideLabel={false}
          value={second}
          onChange={(id) => setPair([first, id])}
        />
      </div>
      <p className="field-hint">
        {first === second
          ? 'Choose two different runways.'
          : 'It replaces the one-way gaps between the two. A starting point: check it against your own rules.'}
      </p>
      <Button variant="primary" isDisabled={first === second} onPress={apply}>
        Fill in the gaps
      </Button>
    </>
  );
}
