import { Equal } from 'lucide-react';
import { useMemo, useState } from 'react';
import { clockFace } from '../../display/clock.ts';
import { showAlignedCosts, showCost } from '../../display/costs.ts';
import { named } from '../../display/names.ts';
import { hasTakeOffs } from '../../display/operation-words.ts';
import { type Change, compareSchedules } from '../../engine/model/compare.ts';
import type { Run } from '../../planner/api.ts';
import { placeInWords, signed } from '../../display/chart/wording.ts';
import { type Column, Table } from '../schedule/Table.tsx';
import { counted } from '../ui/counts.ts';
import { Empty } from '../ui/messages.tsx';

const scheduleOf = ({ scenario, result }: Run) => ({ scenario, landings: result.landings });

export function Comparison({ before, after }: { before: Run; after: Run }) {
  const [selection, select] = useState<string[]>([]);
  const { costChange, changes, unchanged } = useMemo(
    () => compareSchedules(scheduleOf(before), scheduleOf(after)),
    [before, after],
  );
  const columns = useMemo(() => columnsFor(before, after, changes), [before, after, changes]);
  if (before.cost === null || after.cost === null) {
    return <Empty title="Nothing to compare">One of these runs found no safe schedule.</Empty>;
  }
  if (!before.scenario.clock !== !after.scenario.clock) {
    return (
      <Empty title="Nothing to compare">
        One of these runs is in clock times, and the other in plain units.
      </Empty>
    );
  }

  const unit = after.scenario.costUnit;
  const isSameUnit = before.scenario.costUnit === unit;
  const count = (test: (change: Change) => unknown) => changes.filter(test).length;
  const others = {
    added: count((change) => !change.before),
    removed: count((change) => !change.after),
    repriced: count((change) => change.before && change.after && !change.moved),
    unchanged,
  };
  const share = before.cost > 0 ? ` (${Math.abs((100 * costChange) / before.cost).toFixed(1)}%)` : '';
  return (
    <>
      <p className="compare-outcome" role="status" aria-label="Difference">
        <strong>
          {!isSameUnit
            ? 'The costs are in different units'
            : costChange === 0
              ? 'The same cost'
              : `${showCost(Math.abs(costChange), { unit })} ${costChange > 0 ? 'dearer' : 'cheaper'}${share}`}
        </strong>{' '}
        <span className="muted">{`${showCost(before.cost, { unit: before.scenario.costUnit })} → ${showCost(after.cost, { unit })}`}</span>
        <span className="spacer" />{' '}
        <strong>{`${counted(
          count(({ moved }) => moved),
          'aircraft',
          'aircraft',
        )} moved`}</strong>{' '}
        <span className="muted">
          {Object.entries(others)
            .flatMap(([name, many]) => (many ? `${many} ${name}` : []))
            .join(', ')}
        </span>
      </p>
      {changes.length === 0 ? (
        <Empty icon={Equal} title="Nobody moved">
          Every aircraft {hasTakeOffs(after.scenario) ? 'goes' : 'lands'} at the same time, on the same
          runway.
        </Empty>
      ) : (
        <Table label="Who moved" rows={changes} onSelect={select} {...{ columns, selection }} />
      )}
    </>
  );
}

function columnsFor(before: Run, after: Run, changes: Change[]): Column<Change>[] {
  const { duration } = clockFace(after.scenario.clock);
  const showCosts = showAlignedCosts(changes.map(({ costChange }) => costChange));
  const furthest = changes.reduce((most, { shift = 0 }) => Math.max(most, Math.abs(shift)), 1);
  const landingColumn = (name: string, side: 'before' | 'after', { scenario }: Run): Column<Change> => ({
    name,
    width: 'minmax(130px, 1fr)',
    sortBy: (change) => change[side]?.time ?? Infinity,
    cell: ({ [side]: landing }) =>
      landing ? (
        placeInWords(landing, clockFace(scenario.clock))
      ) : (
        <span className="muted">{hasTakeOffs(scenario) ? 'Not scheduled' : 'No landing'}</span>
      ),
  });
  const inWords = ({ before: was, after: is, shift }: Change) =>
    !was || !is
      ? was
        ? 'Removed'
        : 'Added'
      : [
          shift && `${duration(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}`,
          was.runway !== is.runway && `to ${named('runway', is.runway)}`,
        ]
          .filter(Boolean)
          .join(', ') || (hasTakeOffs(after.scenario) ? 'Same place' : 'Same landing');
  return [
    {
      name: 'Flight',
      width: 'minmax(90px, 0.7fr)',
      sortBy: ({ callsign }) => callsign,
      cell: ({ callsign }) => <strong>{callsign}</strong>,
    },
    landingColumn('Before', 'before', before),
    landingColumn('After', 'after', after),
    { name: 'Move', width: 'minmax(140px, 1fr)', sortBy: ({ shift = 0 }) => shift, cell: inWords },
    {
      name: 'Earlier | later',
      align: 'centre',
      width: 'minmax(100px, 1.2fr)',
      cell: ({ shift = 0 }) => (
        <span className="shift-bar">
          <span
            className={shift > 0 ? 'late' : 'early'}
            style={{ width: `${(50 * Math.abs(shift)) / furthest}%` }}
          />
        </span>
      ),
    },
    {
      name: 'Cost',
      width: '110px',
      align: 'numeric',
      sortBy: ({ costChange }) => costChange,
      cell: ({ costChange }) => signed(costChange, showCosts),
    },
  ];
}
