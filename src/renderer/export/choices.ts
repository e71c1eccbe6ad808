import type { ExportedFile, Outcome, ScenarioFormat, ScheduleFormat } from '../../planner/api.ts';
import { host } from '../host.ts';
import { desk } from '../state/store.ts';

export interface ExportChoice {
  name: string;
  holds: string;
  make: () => Promise<Outcome<ExportedFile>>;
}

const schedule = (format: ScheduleFormat, name: string, holds: string): ExportChoice => ({
  name,
  holds,
  make: () => host.planner.exportSchedule(desk().shown!.run!.id, format, desk().draft),
});

const scenario = (format: ScenarioFormat, name: string, holds: string): ExportChoice => ({
  name,
  holds,
  make: () => host.planner.exportScenario(desk().draft!, format),
});

export const SCHEDULE_CHOICES = [
  schedule('pdf', 'PDF', 'Chart and landing order, to print'),
  schedule('xlsx', 'Excel', 'Landing order and a summary'),
  schedule('csv', 'CSV', 'Landing order as plain text'),
  schedule('json', 'JSON', 'For other programs'),
  schedule('png', 'PNG', 'The chart as a picture'),
  schedule('svg', 'SVG', 'The chart at any size'),
];

/** The scenario file comes first. */
export const SCENARIO_CHOICES = [
  scenario('touchdown', 'Scenario file', 'Everything, to open again'),
  scenario('xlsx', 'Excel', 'Flights and rules, to edit'),
  scenario('csv', 'CSV', 'The same, as plain text'),
  scenario('txt', 'OR-Library', 'For research solvers'),
];
