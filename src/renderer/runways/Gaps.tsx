import { Plus, X } from 'lucide-react';
import type { Draft, RunwayGap } from '../../engine/model/scenario.ts';
import { readGap } from '../separation/units.ts';
import { edit } from '../state/editing.ts';
import { useDraft } from '../state/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftField } from '../ui/DraftField.tsx';
import { Select } from '../ui/fields.tsx';
import { unpairedRunways } from './changes.ts';
import type { FormTools } from './RunwayRow.tsx';

type Gap = RunwayGap<number | string>;

const withGaps = (change: (gaps: Gap[]) => Gap[]) => (draft: Draft) => ({
  ...draft,
  runwayGaps: change(draft.runwayGaps ?? []),
});

const CHANGE = 'Change a runway gap';

const withGap = (at: number, changed: Partial<Gap>) =>
  withGaps((gaps) => gaps.with(at, { ...gaps[at], ...changed }));

export function Gaps({ reasonAt, add }: FormTools) {
  const draft = useDraft();
  const { runways, runwayGaps = [], clock } = draft;
  const options = runways.map(({ id }) => ({ value: id, label: id }));
  const unpaired = unpairedRunways(draft);
  const change = (at: number, changed: Partial<Gap>) => edit(CHANGE, withGap(at, changed));
  return (
    <div>
      <h2 className="caption">Dependent runways</h2>
      <p className="field-hint">
        {runways.length > 1
          ? 'A landing on one and a landing on the other stay at least this far apart. Other runways are independent.'
          : 'With a second runway, you can keep a gap between landings on the two.'}
      </p>
      {runwayGaps.map(({ between: [first, second], gap }, at) => (
        <div
          key={at}
          className="sentence runway-gap"
          role="group"
          aria-label={`Gap between ${first} and ${second}`}
        >
          <Select
            label="One runway"
            hideLabel
            value={first}
            options={options}
            onChange={(id) => change(at, { between: [id, second] })}
          />
          <span>and</span>
          <Select
            label="The other runway"
            hideLabel
            value={second}
            options={options}
            onChange={(id) => change(at, { between: [first, id] })}
          />
          <DraftField
            label="Gap"
            hideLabel
            name={`runwayGaps.${at}.gap`}
            value={String(gap)}
            error={reasonAt('runwayGaps', at, 'gap')}
            step={CHANGE}
            withText={(now, text) => withGap(at, { gap: readGap(text, now) })(now)}
          />
          <span>{clock && 's'}</span>
          <IconButton
            icon={X}
            label="Remove the gap"
            onPress={() =>
              edit(
                'Remove a runway gap',
                withGaps((gaps) => gaps.toSpliced(at, 1)),
              )
            }
          />
          <p>{reasonAt('runwayGaps', at, 'between') ?? reasonAt('runwayGaps', at, 'gap')}</p>
        </div>
      ))}
      <Button
        variant="quiet"
        icon={Plus}
        isDisabled={!unpaired}
        onPress={() =>
          unpaired &&
          add(
            'Add a runway gap',
            withGaps((gaps) => [...gaps, { between: unpaired, gap: '' }]),
            ['runwayGaps', runwayGaps.length, 'gap'],
          )
        }
      >
        Add a gap
      </Button>
    </div>
  );
}
