import { nounFor } from '../../display/operation-words.ts';
import { edit } from '../state/editing.ts';
import { useDraft } from '../state/store.ts';
import { unpairedRunways } from './changes.ts';
import { AddButton, type FormTools, GapField, RemoveButton, RunwaySelect } from './form.tsx';
import { LayoutButton } from './LayoutButton.tsx';
import { OPERATION_GAPS, RUNWAY_GAPS } from './lists.ts';
import { OperationGapRow } from './OperationGapRow.tsx';

export function Gaps({ reasonAt, add, offersAll }: FormTools) {
  const draft = useDraft();
  const { runways, runwayGaps = [], operationGaps = [], aircraft, clock } = draft;
  const unpaired = unpairedRunways(draft);
  const noun = nounFor(aircraft);
  const pair = (nth: number, between: [string, string]) =>
    edit('Change a runway gap', RUNWAY_GAPS.change(nth, { between }));
  function addOneWay(): void {
    const [leader, follower] = runways
      .slice(0, 2)
      .map(({ id, operation = 'arrival' }) => ({ runway: id, operation }));
    add('Add a one-way gap', OPERATION_GAPS.add({ leader, follower, gap: '' }), [
      'operationGaps',
      operationGaps.length,
      'gap',
    ]);
  }
  return (
    <section>
      <h2 className="caption">Dependent runways</h2>
      <p className="field-hint">
        {runways.length < 2
          ? `With a second runway, you can keep a gap between ${noun}s on the two.`
          : operationGaps.length > 0
            ? 'Where several gaps apply, the longest holds. Runways with no gap are independent.'
            : `A ${noun} on one and a ${noun} on the other stay at least this far apart. Other runways are independent.`}
      </p>
      {runwayGaps.map((rule, nth) => {
        const [first, second] = rule.between;
        return (
          <div
            key={nth}
            className="sentence runway-gap"
            role="group"
            aria-label={`Gap between ${first} and ${second}`}
          >
            <RunwaySelect label="One runway" value={first} onChange={(id) => pair(nth, [id, second])} />
            <span>and</span>
            <RunwaySelect label="The other runway" value={second} onChange={(id) => pair(nth, [first, id])} />
            <GapField list={RUNWAY_GAPS} noun="runway gap" {...{ rule, nth, reasonAt }} />
            <RemoveButton
              label="Remove the gap"
              step="Remove a runway gap"
              change={RUNWAY_GAPS.remove(nth)}
            />
            <p>{reasonAt('runwayGaps', nth, 'between') ?? reasonAt('runwayGaps', nth, 'gap')}</p>
          </div>
        );
      })}
      {operationGaps.map((rule, nth) => (
        <OperationGapRow key={nth} list={OPERATION_GAPS} noun="one-way gap" {...{ rule, nth, reasonAt }} />
      ))}
      <div className="rule-buttons">
        <AddButton
          isDisabled={!unpaired}
          onPress={() =>
            unpaired &&
            add('Add a runway gap', RUNWAY_GAPS.add({ between: unpaired, gap: '' }), [
              'runwayGaps',
              runwayGaps.length,
              'gap',
            ])
          }
        >
          Add a gap
        </AddButton>
        {runways.length > 1 && (offersAll || operationGaps.length > 0) && (
          <>
            <AddButton onPress={addOneWay}>Add a one-way gap</AddButton>
            {clock && <LayoutButton />}
          </>
        )}
      </div>
    </section>
  );
}
