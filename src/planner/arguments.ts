import * as z from 'zod';
import { InputError } from '../engine/model/flaws.ts';
import { LIMITS } from '../engine/model/limits.ts';
import { METHODS } from '../engine/model/result.ts';
import { WAKE_SCHEMES } from '../engine/model/scenario.ts';
import { SCENARIO_FORMATS, SCHEDULE_FORMATS } from '../formats/export/formats.ts';
import { CHOICES, FIELDS } from '../formats/options.ts';
import { draftSchema as draft } from '../formats/scenario-schema.ts';
import type { FileContent, PlannerCalls } from './api.ts';

const id = z.int().positive();
const text = z.string();

const landings = z.array(z.object({ id: text, runway: text, time: z.number() }));

const solveOptions = z.object({
  method: z.enum(METHODS),
  seed: text,
  timeLimitSeconds: z.number().positive(),
  asPublished: z.boolean().optional(),
  keep: landings.optional(),
  fallback: landings.optional(),
});

const fileContent = z.object({ name: text, bytes: z.instanceof(Uint8Array) });

const seconds = z.int().min(0).max(LIMITS.timeSpan);

const importOptions = z
  .strictObject({
    runways: z.int().min(1).max(LIMITS.runways),
    map: z.partialRecord(z.enum(FIELDS), z.union([text, id])),
    separation: z.union([z.enum(WAKE_SCHEMES), fileContent]),
    early: seconds,
    late: seconds,
    unknownClass: text,
    penaltyPer: z.enum(CHOICES.penaltyPer),
    zone: text,
    dateOrder: z.enum(CHOICES.dateOrder),
    times: z.enum(CHOICES.times),
    dayStart: seconds,
    dateOf: z.enum(CHOICES.dateOf),
    codeShares: z.enum(CHOICES.codeShares),
    duplicates: z.enum(CHOICES.duplicates),
    operation: z.enum(CHOICES.operation),
    takeOffs: z.enum(CHOICES.takeOffs),
    costs: z.enum(CHOICES.costs),
    routeGap: z.int().min(0).max(LIMITS.separation),
    maxShift: z.int().min(0).max(LIMITS.timeSpan),
    decimal: z.enum(CHOICES.decimal),
    encoding: text,
    sheet: text,
  })
  .partial();

/** What each call may be given. Nothing from a window is trusted before it has passed. */
const ARGUMENTS: Record<keyof PlannerCalls, z.ZodType> = {
  listScenarios: z.tuple([]),
  createScenario: z.tuple([draft]),
  openScenario: z.tuple([id]),
  saveScenario: z.tuple([id, id, draft]),
  keepTyping: z.tuple([id, id, draft.nullable()]),
  setDeleted: z.tuple([id, z.boolean()]),
  listExamples: z.tuple([]),
  createFromExample: z.tuple([text]),
  listRuns: z.tuple([id]),
  openRun: z.tuple([id]),
  findRun: z.tuple([id, draft]),
  startSolve: z.tuple([id, draft, solveOptions]),
  stopSolve: z.tuple([id]),
  listSolves: z.tuple([]),
  previewImport: z.tuple([fileContent, importOptions]),
  previewUpdate: z.tuple([fileContent, importOptions, draft]),
  exportSchedule: z.tuple([id, z.enum(SCHEDULE_FORMATS), draft.optional()]),
  exportScenario: z.tuple([draft, z.enum(SCENARIO_FORMATS)]),
  backUpLibrary: z.tuple([]),
  restoreLibrary: z.tuple([fileContent]),
};

export function checkCall(name: unknown, args: unknown): asserts name is keyof PlannerCalls {
  if (typeof name !== 'string' || !Object.hasOwn(ARGUMENTS, name)) {
    throw new InputError(`The planner has no call named ${JSON.stringify(name)}. Reload the window.`);
  }
  const [issue] = ARGUMENTS[name as keyof PlannerCalls].safeParse(args).error?.issues ?? [];
  if (issue) throw new InputError(`${name}, argument ${issue.path.join('.')}: ${issue.message}.`);
}

export function checkedFile(file: unknown): FileContent {
  const { data } = fileContent.safeParse(file);
  if (!data) throw new InputError('A file needs a name and its bytes.');
  return data;
}
