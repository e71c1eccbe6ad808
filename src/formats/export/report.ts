import { airportRulesOf, type StatedRule } from '../../display/airport-rules.ts';
import { type ClockFace, clockFace, NO_DATE } from '../../display/clock.ts';
import { type Warning, warningsOf } from '../../display/warnings.ts';
import { checkSchedule } from '../../engine/model/check.ts';
import { type ExplainedLanding, explainSchedule } from '../../engine/model/explain.ts';
import { InputError } from '../../engine/model/flaws.ts';
import { PROOF_TOLERANCE, type SolveResult } from '../../engine/model/result.ts';
import type { Operation, Scenario } from '../../engine/model/scenario.ts';
import { baselineCostOf } from '../../engine/solve/baseline.ts';

/** The stored run that a schedule is from. */
export interface ReportedRun {
  number: number;
  name: string;
  finishedAt: string;
}

export const runInWords = ({ number, name }: ReportedRun): string => `run ${number}${name && `, “${name}”`}`;

/** A schedule that has just passed the rule checker. Every export of a schedule starts from one. */
export interface Report {
  scenario: Scenario;
  result: SolveResult & { cost: number };
  landings: ExplainedLanding[];
  warnings: Warning[];
  rules: StatedRule[];
  baselineCost: number | null;
  /** The scenario has been edited since. */
  outOfDate: boolean;
  /** Undefined on the command line. */
  run?: ReportedRun;
  face: ClockFace;
  /** Undefined for plain units, and for a list that had no dates. */
  date?: string;
}

/** How many of the schedule's flights land, and how many take off. */
export function countsOf({ landings }: Report): Record<Operation, number> {
  const departure = landings.filter(({ aircraft }) => aircraft.operation === 'departure').length;
  return { arrival: landings.length - departure, departure };
}

export const OUT_OF_DATE = 'Out of date: the scenario has changed since this schedule was made.';

export function reportOf(
  scenario: Scenario,
  result: SolveResult,
  outOfDate = false,
  run?: ReportedRun,
): Report {
  if (result.cost === null) throw new InputError('There is no schedule to export. Solve the scenario first.');
  const face = clockFace(scenario.clock);
  const { cost, faults } = checkSchedule(scenario, result.landings, face.time);
  const fault =
    faults[0]?.message ??
    (Math.abs(cost - result.cost) > PROOF_TOLERANCE + cost * 1e-12 && `it costs ${cost}, not ${result.cost}`);
  if (fault)
    throw new InputError(`The schedule failed its check, and was not exported: ${fault}. Solve again.`);
  const date = face.date === NO_DATE ? undefined : face.date;
  return {
    scenario,
    result: { ...result, cost: result.cost },
    landings: explainSchedule(scenario, result.landings),
    warnings: warningsOf(scenario, result.landings),
    rules: airportRulesOf(scenario),
    baselineCost: baselineCostOf(scenario, result),
    outOfDate,
    run,
    face,
    date,
  };
}
