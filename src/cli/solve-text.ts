import { airportRulesOf } from '../display/airport-rules.ts';
import { causeInWords } from '../display/cause.ts';
import { clockFace } from '../display/clock.ts';
import { showCost } from '../display/costs.ts';
import { flightNamesOf } from '../display/lists.ts';
import { verbFor } from '../display/operation-words.ts';
import { repairInWords, repairPriceInWords } from '../display/repairs.ts';
import { cellText, scheduleColumns } from '../display/schedule-columns.ts';
import { savingOf, standingOf, verdictOf } from '../display/standing.ts';
import type { Warning } from '../display/warnings.ts';
import { flightsInTrouble } from '../engine/model/cause.ts';
import { explainSchedule } from '../engine/model/explain.ts';
import type { SolveProgress, SolveResult } from '../engine/model/result.ts';
import { callsignOf, type Scenario } from '../engine/model/scenario.ts';
import { baselineCostOf } from '../engine/solve/baseline.ts';

const figure = (cost: number) => showCost(cost, { plain: true });

export const progressLine = ({ phase, fraction, elapsedMs, cost, bound }: SolveProgress): string =>
  `${(elapsedMs / 1000).toFixed(1)} s, ${Math.floor(fraction * 100)}%, ${phase}: cost ${cost === null ? 'none yet' : figure(cost)}, bound ${figure(bound)} (Ctrl-C stops)`;

/** The result for a person. The verdict comes last, where a long table leaves it in view. */
export function resultText(
  scenario: Scenario,
  result: SolveResult,
  warnings: Warning[],
  withTable: boolean,
): string {
  const { cost, method, seed, elapsedMs, stopped } = result;
  const how = `Method ${method}, seed ${seed}, ${(elapsedMs / 1000).toFixed(2)} s${stopped ? ', stopped early' : ''}.`;
  const { zone } = clockFace(scenario.clock);
  const withZone = zone ? `${how} Times are in ${zone}.` : how;
  if (cost === null)
    return `${standingOf(result)} (${result.status}). ${whyNone(scenario, result)}\n${result.conflict ? withZone : how}`;
  const verdict = `Cost ${showCost(cost, { plain: true, unit: scenario.costUnit })} (${result.status}). ${verdictOf(result, warnings)}. ${savingOf(cost, baselineCostOf(scenario, result))}.`;
  const table = withTable && result.landings.length > 0 ? [...landingTable(scenario, result), ''] : [];
  const rules =
    table.length > 0 ? airportRulesOf(scenario).map(({ title, text }) => `${title}: ${text}`) : [];
  return [...table, ...rules, verdict, table.length > 0 ? withZone : how].join('\n');
}

function whyNone(scenario: Scenario, result: SolveResult): string {
  const { repairs = [], repaired = [], method } = result;
  const inTrouble = flightsInTrouble(result);
  if (!inTrouble)
    return method === 'best'
      ? 'Raise --time-limit, or widen some windows.'
      : 'Try --method best, or widen some windows.';
  const names = flightNamesOf(scenario);
  const flights = inTrouble.map(names.flight);
  const heading = result.cause?.stranded.length
    ? 'Stranded'
    : `These cannot all ${verbFor(flights)}, even alone`;
  const offers = repairs.map((repair, at) => {
    const { action, extent } = repairInWords(scenario, repair);
    const price = repairPriceInWords(scenario, repair, repaired[at].cost, true);
    return `  ${[`${action}.`, extent, price].filter(Boolean).join(' ')}`;
  });
  return [
    causeInWords(scenario, result),
    `${heading}: ${flights.map(callsignOf).join(', ')}.`,
    'Any one of these repairs the whole scenario (--json lists every change):',
    ...offers,
  ].join('\n');
}

function landingTable(scenario: Scenario, { landings }: SolveResult): string[] {
  const face = clockFace(scenario.clock);
  const columns = scheduleColumns('terminal', scenario);
  const inCents = (cost: number) => showCost(cost, { plain: true, cents: true });
  const rows = [
    columns.map(({ title }) => title),
    ...explainSchedule(scenario, landings).map((landing) =>
      columns.map((column) => cellText(column, landing, face, inCents).replaceAll('\n', ' ')),
    ),
  ];
  const widths = rows[0].map((_, at) => Math.min(40, Math.max(...rows.map((row) => row[at].length))));
  const isText = (at: number) => columns[at].kind === 'name';
  return rows.map((row) =>
    row.map((cell, at) => (isText(at) ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join('  '),
  );
}
