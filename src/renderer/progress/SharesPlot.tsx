import { area, curveMonotoneX, format, groups, mean, sum } from 'd3';
import { useState } from 'react';
import { thinLabels } from '../../display/labels.ts';
import type { SearchSample } from '../../engine/model/result.ts';
import { Empty } from '../ui/messages.tsx';
import { showElapsed, TimePlot } from './TimePlot.tsx';

type SharedSample = SearchSample & { shares: number[] };

/** The paper's five subpopulations, in its order. */
const TEAMS = [
  'Makes the smallest changes, and mends or discards a schedule that breaks a rule.',
  'Builds on the winners of small contests between its schedules.',
  'Mixes its schedules thoroughly, favouring the better ranked.',
  'Makes the boldest changes, and grows stricter about the rules as it goes.',
  'Joins the start of one schedule to the end of another, favouring the better ranked.',
];

const percent = format('.0%');

const SLICES = 30;

function averaged(samples: SharedSample[]): SharedSample {
  const last = samples.at(-1)!;
  return { ...last, shares: last.shares.map((_, team) => mean(samples, ({ shares }) => shares[team]) ?? 0) };
}

/** The contest starts afresh on each stretch of traffic, so single reports are too jagged to read. */
function smoothed(samples: SharedSample[]): SharedSample[] {
  const slice = (samples.at(-1)?.elapsedMs || 1) / SLICES;
  return groups(samples, ({ elapsedMs }) => Math.ceil(elapsedMs / slice)).map(([, within]) =>
    averaged(within),
  );
}

export function SharesPlot({ history }: { history: SearchSample[] }) {
  const [attended, setAttended] = useState<SearchSample>();
  const reported = history.filter((sample): sample is SharedSample => sample.shares !== undefined);
  const samples = smoothed(reported);
  const last = samples.at(-1);
  const overall = last ? averaged(reported).shares : [];
  const shares = attended?.shares ?? overall;
  return (
    <figure>
      <figcaption>
        <h2>Five competing teams</h2>
        <p className="muted">
          Each searches in its own way. Those that find cheaper schedules win a larger share of the effort.
        </p>
      </figcaption>
      {last ? (
        <TimePlot
          label={`Each team's share of the search over time. On average: ${overall.map(percent).join(', ')}`}
          samples={samples}
          domain={[0, 1]}
          showValue={percent}
          attended={attended}
          onAttend={setAttended}
        >
          {({ x, y }) => {
            const above = (sample: SharedSample, team: number) => y(1 - sum(sample.shares.slice(0, team)));
            const drawn = [{ ...samples[0], elapsedMs: 0 }, ...samples];
            const names = last.shares.map((_, team) => {
              const middle = (above(last, team) + above(last, team + 1)) / 2;
              return { team, from: middle - 5, to: middle + 5 };
            });
            return (
              <>
                {last.shares.map((_, team) => {
                  const band = area<SharedSample>(
                    (sample) => x(sample.elapsedMs),
                    (sample) => above(sample, team),
                    (sample) => above(sample, team + 1),
                  ).curve(curveMonotoneX);
                  return <path key={team} className={`team team-${team + 1}`} d={band(drawn) ?? ''} />;
                })}
                {thinLabels(names, 0).map(({ team, to }) => (
                  <text key={team} x={x.range()[1] + 5} y={to - 1}>
                    {team + 1}
                  </text>
                ))}
              </>
            );
          }}
        </TimePlot>
      ) : (
        <Empty title="The teams did not run">This solve did without them.</Empty>
      )}
      <ul className="progress-key" aria-label="Shares">
        {shares.map((share, team) => (
          <li key={team} title={`Team ${team + 1}. ${TEAMS[team]}`}>
            <span className={`team team-${team + 1}`} /> {team + 1}: <strong>{percent(share)}</strong>
          </li>
        ))}
        {last && <li className="muted">{attended ? `at ${showElapsed(attended.elapsedMs)}` : 'overall'}</li>}
      </ul>
    </figure>
  );
}
