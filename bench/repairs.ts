// How soon an impossible day gets its repairs, and how much they ask for.
import { solve, type SolveProgress } from '../src/engine/index.ts';
import { fewestLeftOutBy, totalWidening } from '../src/engine/model/repair.ts';
import { closedMorningBank, crowded } from '../test/support/impossible-days.ts';

const DAYS = {
  'The morning bank, closed for 50 minutes': closedMorningBank(),
  '200 flights on two runways, in half the time': crowded('day-200-saturated-two-runways.json', {
    pace: 0.5,
  }),
  '150 flights on one runway, in 60% of the time': crowded('day-150.json', { pace: 0.6, window: 900 }),
};

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

console.log('| Day | Proved after | All done after | Widening | Left out |\n|---|--:|--:|--:|--:|');
for (const [name, scenario] of Object.entries(DAYS)) {
  const start = cpuSeconds();
  const taken = () => `${(cpuSeconds() - start).toFixed(1)} s`;
  let proved: string | undefined;
  const onProgress = ({ phase }: SolveProgress) => {
    if (phase === 'explaining') proved ??= taken();
  };
  const { repairs = [] } = await solve(scenario, { timeLimitSeconds: 600 }, { onProgress });
  const later = repairs.find((repair) =>
    repair.every((change) => change.kind === 'widen' && change.edge === 'latest'),
  );
  console.log(
    `| ${name} | ${proved} | ${taken()} | ${later && totalWidening(later)} s | ${fewestLeftOutBy(repairs)} |`,
  );
}
