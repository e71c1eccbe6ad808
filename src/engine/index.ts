export { checkSchedule, type Fault, type Rule, type Verdict } from './model/check.ts';
export { InputError } from './model/flaws.ts';
export type { Cause, Culprit } from './model/cause.ts';
export {
  applyRepair,
  type Remedy,
  type Repair,
  type RepairChange,
  type RepairedSchedule,
} from './model/repair.ts';
export type {
  Method,
  SearchSample,
  SolveOptions,
  SolveProgress,
  SolveResult,
  Status,
} from './model/result.ts';
export type {
  Aircraft,
  Clock,
  Closure,
  LateStep,
  Operation,
  OperationGap,
  Route,
  Runway,
  RunwayGap,
  Scenario,
  Separation,
  Spacing,
} from './model/scenario.ts';
export type { Landing } from './model/schedule.ts';
export type { SolveHooks } from './solve/search.ts';
export { solve } from './solve/solve.ts';
export {
  type GenerationReport,
  minimize,
  type MinimizeOptions,
  type Minimum,
  type Standing,
} from './coevolution/minimize.ts';
export { PAPER_STRATEGIES, type Settings, type Strategy } from './coevolution/settings.ts';
export type { ConstrainedProblem, Variable } from './coevolution/variables.ts';
