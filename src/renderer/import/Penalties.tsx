import { EUROCONTROL_COSTS } from '../../engine/model/delay-costs.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { ImportPreview } from '../../planner/api.ts';
import { Checkbox, Select } from '../ui/fields.tsx';
import { columnTitle, type PreviewTable } from './columns.ts';
import { Decision, Plain } from './Decision.tsx';
import { setOptions, useImporting } from './importing.ts';
import { OPTION_LABELS } from './wording.ts';

interface PenaltiesProps {
  preview: ImportPreview;
  table: PreviewTable;
  newsOf?: Scenario;
}

/** What a delay costs: the list's own figures, or EUROCONTROL's where it has none. */
export function Penalties({ preview: { facts = {} }, table, newsOf }: PenaltiesProps) {
  const { penaltyPer, costs } = useImporting((state) => state.options);
  const { penalties, hasClock, stepColumns, unpriced = 0 } = facts;
  const hasNone = (table.columns.earlyPenalty ?? table.columns.latePenalty) === undefined;
  const { year, caveat } = EUROCONTROL_COSTS;
  const source = `EUROCONTROL's costs by type, in ${year} euros. ${caveat}`;
  const tick = (own: NonNullable<typeof costs>, text: string) => (
    <Checkbox isSelected={costs === own} onChange={(isOn) => setOptions({ costs: isOn ? own : undefined })}>
      {text}
    </Checkbox>
  );
  // A choice that was made stays in reach, even if it has made the list unreadable.
  const offersEuros = costs === 'eurocontrol' || (hasClock && unpriced > 0);
  const offers = (
    <>
      {(costs === 'steps' || stepColumns) && tick('steps', 'Rising in steps')}
      {offersEuros &&
        tick(
          'eurocontrol',
          hasNone ? (newsOf ? 'New flights in euros' : 'Price delay in euros') : 'Euros where blank',
        )}
    </>
  );

  if (!penalties) {
    const plainly = hasNone
      ? `None in the list, so ${newsOf ? 'flights keep their own' : 'every delay weighs the same'}.`
      : hasClock === false && 'Per unit of time.';
    if (!offersEuros && !stepColumns && !costs) return <Plain name="Penalties">{plainly}</Plain>;
    return (
      <Decision
        name="Penalties"
        says={offersEuros ? `${costs ? '' : 'None in the list. '}${source}` : plainly}
      >
        <div className="field">
          <span className="field-label">{OPTION_LABELS.costs}</span>
          {offers}
        </div>
      </Decision>
    );
  }
  const units = new Set(['minute', 'second', penalties.per]);
  return (
    <Decision
      name="Penalties"
      warns={penalties.isGuess}
      says={`${penalties.isGuess ? 'A guess: ' : ''}${penalties.example} under ${columnTitle(table, penalties.column)} is the cost of one ${penalties.per}.${offersEuros ? ` ${source}` : ''}`}
      below={offers}
    >
      <Select
        label={OPTION_LABELS.penaltyPer}
        value={penaltyPer ?? penalties.per}
        options={[...units].map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }))}
        onChange={(per) => setOptions({ penaltyPer: per === 'minute' || per === 'second' ? per : undefined })}
      />
    </Decision>
  );
}
