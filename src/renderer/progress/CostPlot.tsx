import { area, curveStepAfter, line, nice } from 'd3';
import { useState } from 'react';
import { showBound, showCost, withCostUnit } from '../../display/costs.ts';
import type { SearchSample } from '../../engine/model/result.ts';
import { useCostUnit } from '../state/store.ts';
import { showElapsed, TimePlot } from './TimePlot.tsx';

export function CostPlot({ history }: { history: SearchSample[] }) {
  const [attended, setAttended] = useState<SearchSample>();
  const unit = useCostUnit();
  const safe = history.filter((sample): sample is SearchSample & { cost: number } => sample.cost !== null);
  const bounded = history.filter(({ bound }) => bound > 0);
  const { cost, bound, elapsedMs } = attended ?? history.at(-1)!;
  const [first, last] = [safe[0]?.cost ?? 0, safe.at(-1)?.cost ?? 0];
  const lowest = Math.min(last, bounded[0]?.bound ?? last);
  const margin = Math.max(0.05 * (first - lowest), 0.005 * first, 1);
  const story =
    safe.length > 0 ? `from ${showCost(first)} to ${showCost(last, { unit })}` : 'no safe schedule';
  return (
    <figure>
      <figcaption>
        <h2>{withCostUnit('Cost over time', unit)}</h2>
        <p className="muted">
          No schedule can cost less than the bound. When the two meet, the best is proved optimal.
        </p>
      </figcaption>
      <TimePlot
        label={`Best cost over time: ${story}`}
        samples={history}
        domain={nice(Math.max(0, lowest - margin), first + margin, 5)}
        showValue={(value) => showCost(value)}
        attended={attended}
        onAttend={setAttended}
      >
        {({ x, y }) => {
          const at = (sample: SearchSample) => x(sample.elapsedMs);
          const steps = (value: (sample: SearchSample) => number) =>
            line(at, (sample) => y(value(sample))).curve(curveStepAfter);
          const between = area(
            at,
            (sample) => y(sample.bound),
            (sample) => y(sample.cost ?? sample.bound),
          ).curve(curveStepAfter);
          const end = safe.at(-1);
          return (
            <>
              <path className="unproved" d={between(bounded) ?? ''} />
              <path className="bound" d={steps((sample) => sample.bound)(bounded) ?? ''} />
              <path className="best" d={steps((sample) => sample.cost ?? 0)(safe) ?? ''} />
              {end && <circle className="best-end" cx={at(end)} cy={y(end.cost)} r={3.5} />}
            </>
          );
        }}
      </TimePlot>
      <ul className="progress-key">
        <li>
          <span className="best" /> Best{' '}
          <strong>{cost === null ? 'none yet' : showCost(cost, { unit })}</strong>
        </li>
        <li>
          <span className="bound" /> Bound <strong>{bound > 0 ? showBound(bound, { unit }) : 'none'}</strong>
        </li>
        <li className="muted">after {showElapsed(elapsedMs)}</li>
      </ul>
    </figure>
  );
}
