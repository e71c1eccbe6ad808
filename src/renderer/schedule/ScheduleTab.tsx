import { ListOrdered, Pin } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type ClockFace, clockFace } from '../../display/clock.ts';
import { showAlignedCosts } from '../../display/costs.ts';
import { verbFor } from '../../display/operation-words.ts';
import { reasonFor } from '../../display/reasons.ts';
import { cellText, type ScheduleColumnKey, scheduleColumns } from '../../display/schedule-columns.ts';
import type { ExplainedLanding } from '../../engine/model/explain.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import { usePicture } from '../chart/usePicture.ts';
import { timingOf, toLoseOrGain } from '../../display/chart/wording.ts';
import { select, useDesk } from '../state/store.ts';
import { Empty } from '../ui/messages.tsx';
import { type Column, Table } from './Table.tsx';

export function ScheduleTab() {
  const { schedule, costUnit } = usePicture();
  const scenario = useDesk(({ shown }) => shown?.scenario);
  const status = useDesk(({ shown, stale }) => (stale ? 'stale' : shown?.run?.status));
  const selection = useDesk((state) => state.selection);
  const columns = useMemo(
    () => (scenario ? columnsFor(schedule, { ...scenario, costUnit }) : []),
    [schedule, scenario, costUnit],
  );
  if (schedule.length === 0) {
    return (
      <Empty icon={ListOrdered} title={status === 'infeasible' ? 'No safe schedule' : 'No schedule yet'}>
        {status === 'infeasible'
          ? `Some aircraft cannot all ${verbFor(scenario?.aircraft ?? [])}. The ways out are on the right.`
          : 'Solve to see the landing order, with each gap, delay and cost.'}
      </Empty>
    );
  }
  return (
    <>
      {status === 'stale' && (
        <p className="table-note tone-warning">
          Out of date: this is the schedule from before the last edit.
        </p>
      )}
      <Table label="Schedule" rows={schedule} onSelect={select} {...{ columns, selection }} />
    </>
  );
}

/** The mean width of a time's digits and colons, in the table's bold type. */
const TIME_LETTER_PX = 7.75;

interface ColumnLook extends Partial<Pick<Column<ExplainedLanding>, 'width' | 'sortBy'>> {
  dress?: (text: string, landing: ExplainedLanding) => ReactNode;
}

function columnsFor(schedule: ExplainedLanding[], scenario: Scenario): Column<ExplainedLanding>[] {
  const face = clockFace(scenario.clock);
  const showCost = showAlignedCosts(schedule.map(({ cost }) => cost));
  const looks = looksFor(schedule, face);
  return scheduleColumns('desk', scenario).map((column) => {
    const { dress = (text: string) => text, ...look } = looks[column.key] ?? {};
    return {
      name: column.title,
      width: 'minmax(58px, 0.15fr)',
      align: ['count', 'gap', 'cost'].includes(column.kind) ? 'numeric' : undefined,
      sortBy: (landing) => column.value(landing) ?? Infinity,
      cell(landing) {
        const text = cellText(column, landing, face, showCost);
        return text && dress(text, landing);
      },
      ...look,
    };
  });
}

/** How a column differs from plain text that can be sorted. */
function looksFor(
  schedule: ExplainedLanding[],
  face: ClockFace,
): Partial<Record<ScheduleColumnKey, ColumnLook>> {
  const longestTime = schedule.reduce((most, { time }) => Math.max(most, face.time(time).length), 6);
  const timeWidth = `minmax(${longestTime * TIME_LETTER_PX + 8}px, 0.2fr)`;
  const hasLongDelay = schedule.some(({ deviation }) => face.duration(deviation).length > 6);
  const muted = (text: string) => <span className="muted">{text}</span>;
  return {
    order: { width: schedule.length < 1000 ? '34px' : '46px', dress: muted },
    callsign: {
      width: 'minmax(86px, 0.25fr)',
      dress: (text, { aircraft }) => (
        <>
          <strong>{text}</strong> {aircraft.pin && <Pin role="img" aria-label="pinned" />}
        </>
      ),
    },
    operation: { width: 'minmax(72px, 0.15fr)' },
    route: { width: 'minmax(54px, 0.15fr)' },
    time: { width: timeWidth, dress: (text) => <strong>{text}</strong> },
    target: { width: timeWidth },
    delay: {
      width: `minmax(${hasLongDelay ? 96 : 84}px, 0.2fr)`,
      dress: (_, { deviation }) => (
        <span className={`timing ${timingOf(deviation)}`}>{toLoseOrGain(deviation, face)}</span>
      ),
    },
    gap: { width: 'minmax(52px, 0.1fr)' },
    needs: { width: 'minmax(48px, 0.1fr)', sortBy: undefined, dress: muted },
    cost: { width: 'minmax(72px, 0.15fr)' },
    holders: {
      width: 'minmax(60px, 0.4fr)',
      sortBy: undefined,
      dress: (text, landing) => <span title={reasonFor(landing, face)}>{text}</span>,
    },
  };
}
