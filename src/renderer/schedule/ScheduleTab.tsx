import { ListOrdered, Pin } from 'lucide-react';
import { useMemo } from 'react';
import { type ClockFace, clockFace } from '../../display/clock.ts';
import { holderOf, reasonFor } from '../../display/reasons.ts';
import type { ExplainedLanding } from '../../engine/model/explain.ts';
import { textWidth } from '../chart/text.ts';
import { usePicture } from '../chart/usePicture.ts';
import { timingOf, toLoseOrGain } from '../chart/wording.ts';
import { select, useDesk } from '../state/store.ts';
import { Empty } from '../ui/messages.tsx';
import { showAlignedCosts } from './costs.ts';
import { type Column, Table } from './Table.tsx';

export function ScheduleTab() {
  const { schedule } = usePicture();
  const face = useDesk(({ shown }) => clockFace(shown?.scenario.clock));
  const status = useDesk(({ shown, stale }) => (stale ? 'stale' : shown?.run?.status));
  const selection = useDesk((state) => state.selection);
  const columns = useMemo(() => columnsFor(schedule, face), [schedule, face]);
  if (schedule.length === 0) {
    return (
      <Empty icon={ListOrdered} title={status === 'infeasible' ? 'No safe schedule' : 'No schedule yet'}>
        {status === 'infeasible'
          ? 'Some aircraft cannot all land. The ways out are on the right.'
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

function columnsFor(schedule: ExplainedLanding[], face: ClockFace): Column<ExplainedLanding>[] {
  const showCost = showAlignedCosts(schedule.map(({ cost }) => cost));
  const widestTime = schedule.reduce((widest, { time }) => Math.max(widest, textWidth(face.time(time))), 36);
  const timeWidth = widestTime * 1.14 + 12;
  return [
    {
      name: 'No.',
      width: schedule.length < 1000 ? '38px' : '54px',
      align: 'numeric',
      sortBy: ({ order }) => order,
      cell: ({ order }) => <span className="muted">{order}</span>,
    },
    {
      name: 'Flight',
      width: 'minmax(92px, 0.25fr)',
      sortBy: ({ callsign }) => callsign,
      cell: ({ callsign, aircraft }) => (
        <>
          <strong>{callsign}</strong> {aircraft.pin && <Pin role="img" aria-label="pinned" />}
        </>
      ),
    },
    {
      name: 'Runway',
      width: 'minmax(62px, 0.15fr)',
      sortBy: ({ runway }) => runway,
      cell: ({ runway }) => runway,
    },
    {
      name: 'Lands',
      width: `minmax(${timeWidth}px, 0.2fr)`,
      sortBy: ({ time }) => time,
      cell: ({ time }) => <strong>{face.time(time)}</strong>,
    },
    {
      name: 'Target',
      width: `minmax(${timeWidth}px, 0.2fr)`,
      sortBy: ({ aircraft }) => aircraft.target,
      cell: ({ aircraft }) => face.time(aircraft.target),
    },
    {
      name: 'Lose or gain',
      width: 'minmax(100px, 0.2fr)',
      sortBy: ({ deviation }) => deviation,
      cell: ({ deviation }) => (
        <span className={`timing ${timingOf(deviation)}`}>{toLoseOrGain(deviation, face)}</span>
      ),
    },
    {
      name: 'Gap',
      width: 'minmax(58px, 0.1fr)',
      align: 'numeric',
      sortBy: ({ previous }) => previous?.gap ?? Infinity,
      cell: ({ previous }) => previous && face.gap(previous.gap),
    },
    {
      name: 'Needs',
      width: 'minmax(54px, 0.1fr)',
      align: 'numeric',
      cell: ({ previous }) => previous && <span className="muted">{face.gap(previous.required)}</span>,
    },
    {
      name: 'Cost',
      width: 'minmax(76px, 0.15fr)',
      align: 'numeric',
      sortBy: ({ cost }) => cost,
      cell: ({ cost }) => showCost(cost),
    },
    {
      name: 'Held by',
      width: 'minmax(84px, 0.4fr)',
      cell: (landing) =>
        landing.deviation !== 0 && (
          <span title={reasonFor(landing, face)}>{landing.holds.map(holderOf).join(', ') || 'Nothing'}</span>
        ),
    },
  ];
}
