// Follows a day of 700 flights: a newer list every ten minutes, each laid over the plan, solved and checked.
import { parseArgs } from 'node:util';
import { median } from 'd3';
import { movesInWords } from '../src/display/update-news.ts';
import { checkSchedule, type Landing, type Scenario, solve } from '../src/engine/index.ts';
import { updateScenario } from '../src/engine/model/update/update.ts';
import { importScenario } from '../src/formats/import/import.ts';
import { readNewerList } from '../src/formats/update/read.ts';
import { CLOCK, feedOf } from './replay/feed.ts';

const { values } = parseArgs({ options: { seed: { type: 'string', default: '1' } } });
/** Only every third list is also solved without the plan before, since that is the slower way. */
const AFRESH_EVERY = 1800;
const [FIRST, LAST, EVERY] = [5 * 3600, 23 * 3600, 600];

const feed = feedOf(values.seed);
const listFile = () => ({ name: 'feed.csv', bytes: new TextEncoder().encode(feed.list()) });

/** Throws unless the schedule is safe, which includes that nothing frozen has moved and nothing is in the past. */
async function replan(scenario: Scenario, keep?: Landing[]) {
  const result = await solve(scenario, { keep });
  const [fault] = checkSchedule(scenario, result.landings).faults;
  if (fault) throw new Error(`The plan at ${scenario.frozenUntil} is ${result.status}: ${fault.message}`);
  return result;
}

async function timed<Value>(work: () => Promise<Value>) {
  const [began, used] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(used);
  return { value, ms: performance.now() - began, cpuMs: (user + system) / 1000 };
}

const imported = await importScenario(listFile(), { runways: 2, zone: CLOCK.zone });
let scenario: Scenario = { ...imported.scenario, clock: CLOCK };
let { landings } = await replan(scenario);
const steps = [];
for (let now = FIRST + EVERY; now <= LAST; now += EVERY) {
  feed.advance(now, new Set(landings.filter(({ time }) => time < now).map(({ id }) => id)));
  const update = await timed(async () => {
    const { list } = await readNewerList(listFile(), {}, scenario);
    return updateScenario(scenario, list, { past: { until: now, landings } });
  });
  ({ scenario } = update.value);
  const inNews = new Set(update.value.news.map(({ after }) => after.id));
  const measure = async (keep?: Landing[]) => {
    const { value, ms, cpuMs } = await timed(() => replan(scenario, keep));
    const moves = movesInWords(scenario, landings, value.landings);
    const others = moves.filter(({ id }) => !inNews.has(id)).length;
    return { ...value, ms: update.ms + ms, cpuMs: update.cpuMs + cpuMs, moved: moves.length, others };
  };
  const step = {
    kept: await measure(landings),
    afresh: now % AFRESH_EVERY === 0 ? await measure() : undefined,
    inNews: inNews.size,
  };
  steps.push(step);
  ({ landings } = step.kept);
}

const mean = (figures: number[]) => (figures.reduce((sum, one) => sum + one, 0) / figures.length).toFixed(1);
console.log(
  `${steps.length} lists, each with news of ${mean(steps.map(({ inNews }) => inNews))} flights. Every plan is safe.\n`,
);
console.log(
  '| Re-plan | Median | Worst | Median CPU | Proved optimal | Flights moved | Of them, with no news |',
);
console.log('|---|--:|--:|--:|--:|--:|--:|');
for (const [way, title] of [
  ['kept', 'With `--keep`'],
  ['afresh', 'Without'],
] as const) {
  const runs = steps.flatMap((step) => step[way] ?? []);
  const times = [
    median(runs, ({ ms }) => ms)!,
    Math.max(...runs.map(({ ms }) => ms)),
    median(runs, ({ cpuMs }) => cpuMs)!,
  ];
  const cells = [
    title,
    ...times.map((ms) => `${Math.round(ms)} ms`),
    `${runs.filter(({ status }) => status === 'optimal').length} of ${runs.length}`,
    mean(runs.map(({ moved }) => moved)),
    mean(runs.map(({ others }) => others)),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
