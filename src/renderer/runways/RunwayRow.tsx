import { Trash2 } from 'lucide-react';
import { edit } from '../state/editing.ts';
import { nameRefusal } from '../state/flaws.ts';
import { useDraft } from '../state/store.ts';
import { IconButton } from '../ui/Button.tsx';
import { DraftField } from '../ui/DraftField.tsx';
import { ChangeOfUse } from './ChangeOfUse.tsx';
import { type DraftRunway, withoutRunway, withRunway, withRunwayRenamed } from './changes.ts';
import { AddButton, type FormTools } from './form.tsx';
import { closuresOf, spacingsOf } from './lists.ts';
import { OperationSelect, runwayUseInWords } from './OperationSelect.tsx';
import { ClosureRow, SpacingRow } from './Periods.tsx';

export function RunwayRow({
  runway: { id, operation, closures = [], spacings = [] },
  at,
  reasonAt,
  add,
  offersAll,
}: FormTools & { runway: DraftRunway; at: number }) {
  const { runways } = useDraft();
  const others = runways.toSpliced(at, 1).map((other) => other.id);
  const [closureList, spacingList] = [closuresOf(at), spacingsOf(at)];
  // "Landings and take-offs" over a list of periods in which it takes only one would mislead.
  const isLimited = closures.some((closure) => closure.operation);
  const showsUse = offersAll || operation !== undefined || isLimited || spacings.length > 0;
  return (
    <div className={showsUse ? 'runway with-use' : 'runway'} role="group" aria-label={`Runway ${id}`}>
      <DraftField
        label="Name"
        hideLabel
        className="runway-name"
        name={`runways.${at}.id`}
        value={id}
        error={reasonAt('runways', at, 'id')}
        refuse={(text) => nameRefusal(text, others)}
        step="Rename a runway"
        withText={(draft, text) => withRunwayRenamed(draft, id, text)}
      />
      {showsUse && (
        <div className="sentence">
          <OperationSelect
            label="Use"
            value={operation}
            labelOf={runwayUseInWords}
            onChange={(only) =>
              edit('Change a runway’s use', (draft) =>
                withRunway(draft, at, (runway) => ({ ...runway, operation: only })),
              )
            }
          />
          {isLimited && <span>but for these periods:</span>}
        </div>
      )}
      <div className="closures">
        {closures.map((rule, nth) => (
          <ClosureRow key={nth} list={closureList} noun="closure" {...{ rule, nth, reasonAt, offersAll }} />
        ))}
        {spacings.map((rule, nth) => (
          <SpacingRow key={nth} list={spacingList} noun="lower rate" {...{ rule, nth, reasonAt }} />
        ))}
        <div className="rule-buttons">
          <AddButton
            onPress={() =>
              add('Add a closure', closureList.add({ from: '', to: '' }), [
                ...closureList.path,
                closures.length,
                'from',
              ])
            }
          >
            Close for a period
          </AddButton>
          {(offersAll || spacings.length > 0) && (
            <AddButton
              onPress={() =>
                add(
                  'Add a lower rate',
                  spacingList.add({ from: '', to: '', gap: '', operation: operation ?? 'arrival' }),
                  [...spacingList.path, spacings.length, 'gap'],
                )
              }
            >
              Lower the rate
            </AddButton>
          )}
          {offersAll && <ChangeOfUse at={at} />}
        </div>
      </div>
      <IconButton
        icon={Trash2}
        label={`Remove runway ${id}`}
        isDisabled={others.length === 0}
        onPress={() => edit('Remove a runway', (draft) => withoutRunway(draft, id))}
      />
    </div>
  );
}
