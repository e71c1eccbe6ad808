import { useMemo } from 'react';
import { clockFace } from '../../display/clock.ts';
import { periodOfCause } from '../../engine/model/cause.ts';
import { impossibleRunIn } from '../state/impossible.ts';
import { useDesk } from '../state/store.ts';
import { AXIS_HEIGHT, type Layout } from './layout.ts';
import { px } from './marks.tsx';

const BRACKET = 14;
const NAME_WIDTH = 70;

/** Over every track: a bracket around the period that makes the day impossible. */
export function CausePeriod({ layout }: { layout: Layout }) {
  const run = useDesk(impossibleRunIn);
  const period = useMemo(
    () => run?.result.cause && periodOfCause(run.scenario, run.result.cause, run.result.conflict ?? []),
    [run],
  );
  const { range, clampedX, left, height } = layout;
  if (!run || !period || period.to < range[0] || period.from > range[1]) return null;
  const { time } = clockFace(run.scenario.clock);
  const [start, end] = [px(clampedX(period.from)), px(clampedX(period.to))];
  const named = Math.max(start, left);
  return (
    <g
      className="cause-period"
      role="img"
      aria-label={`The cause, ${time(period.from)} to ${time(period.to)}`}
    >
      <path d={`M${start} ${height}V${AXIS_HEIGHT}H${end}V${height}`} />
      <rect x={start} y={AXIS_HEIGHT} width={Math.abs(end - start)} height={BRACKET} />
      {end - named > NAME_WIDTH && (
        <text x={named + 6} y={AXIS_HEIGHT + BRACKET - 3} aria-hidden>
          The cause
        </text>
      )}
    </g>
  );
}
