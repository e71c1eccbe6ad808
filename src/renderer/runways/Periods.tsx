import type { DraftFigure } from '../../display/clock-typing.ts';
import { RULE_NAMES } from '../../display/airport-rules.ts';
import { movementsOf } from '../../display/operation-words.ts';
import { type Closure, type Draft, type Spacing } from '../../engine/model/scenario.ts';
import { edit } from '../state/editing.ts';
import { useClockFace } from '../state/store.ts';
import { firstTime, nearestTarget, readTime, showTime } from '../state/times.ts';
import { DraftField } from '../ui/DraftField.tsx';
import { GapField, RemoveButton, type RuleProps } from './form.tsx';
import { OperationSelect } from './OperationSelect.tsx';
import { readRate, showRate } from './spacings.ts';

type DraftPeriod = Closure<DraftFigure>;

export function ClosureRow({ offersAll, ...props }: RuleProps<DraftPeriod> & { offersAll: boolean }) {
  const { list, nth, rule } = props;
  return (
    <div className="sentence">
      {offersAll || rule.operation ? (
        <OperationSelect
          label="Closed to"
          value={rule.operation}
          labelOf={(operation) => (operation ? `No ${movementsOf(operation)}` : 'Closed')}
          onChange={(operation) => edit('Change a closure', list.change(nth, { operation }))}
        />
      ) : (
        <span>Closed</span>
      )}
      <Ends {...props} label="Closed" />
    </div>
  );
}

export function SpacingRow(props: RuleProps<Spacing<DraftFigure>>) {
  const { list, nth, rule, reasonAt } = props;
  const face = useClockFace();
  const path = [...list.path, nth, 'gap'];
  const step = 'Change a lower rate';
  const whose = (
    <OperationSelect
      label={`${RULE_NAMES.spacing} for`}
      value={rule.operation}
      labelOf={movementsOf}
      onChange={(operation) => edit(step, list.change(nth, { operation }))}
    />
  );
  return (
    <div className="sentence" role="group" aria-label={RULE_NAMES.spacing}>
      {face.zone ? (
        <div className="sentence">
          <span>At most</span>
          <DraftField
            label="Rate an hour"
            hideLabel
            className="figure-field"
            name={path.join('.')}
            value={showRate(rule.gap)}
            error={reasonAt(...path)}
            step={step}
            withText={(draft, text) => list.change(nth, { gap: readRate(text) })(draft)}
          />
          {whose}
          <span>an hour{typeof rule.gap === 'number' && `, ${face.gap(rule.gap)} apart`}</span>
        </div>
      ) : (
        <div className="sentence">
          <span>A gap of</span>
          <GapField {...props} />
          <span>between</span>
          {whose}
        </div>
      )}
      <span>from</span>
      <Ends {...props} label={RULE_NAMES.spacing} />
    </div>
  );
}

/** The end of a period's sentence: its two times, its button, and its first fault. */
function Ends<Rule extends DraftPeriod>({
  list,
  nth,
  rule,
  noun,
  reasonAt,
  label,
}: RuleProps<Rule> & { label: string }) {
  const face = useClockFace();
  const errorAt = (field: string) => reasonAt(...list.path, nth, field);

  function withEnd(draft: Draft, end: 'from' | 'to', text: string): Draft {
    const nearest = nearestTarget(text, face, draft);
    const time = readTime(text, face, end === 'to' ? firstTime(rule.from, nearest) : nearest, rule[end]);
    return list.change(nth, { [end]: time } as Partial<Rule>)(draft);
  }

  const field = (end: 'from' | 'to', word: string) => (
    <DraftField
      label={`${label} ${word}`}
      hideLabel
      name={[...list.path, nth, end].join('.')}
      placeholder={face.zone && 'hh:mm'}
      value={showTime(rule[end], face)}
      error={errorAt(end)}
      step={`Change a ${noun}`}
      withText={(draft, text) => withEnd(draft, end, text)}
    />
  );
  return (
    <>
      {field('from', 'from')}
      <span>until</span>
      {field('to', 'until')}
      <RemoveButton label={`Remove the ${noun}`} step={`Remove a ${noun}`} change={list.remove(nth)} />
      <p aria-hidden>{errorAt('gap') ?? errorAt('from') ?? errorAt('to')}</p>
    </>
  );
}
