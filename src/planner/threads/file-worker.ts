import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../engine/model/flaws.ts';
import type { SolveResult } from '../../engine/model/result.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import { exportScenario, exportSchedule } from '../../formats/export/export.ts';
import type { Exported, ScenarioFormat, ScheduleFormat } from '../../formats/export/formats.ts';
import { fileNameFor } from '../../formats/file.ts';
import { previewImport } from '../../formats/import/preview.ts';
import { previewUpdate } from '../../formats/update/read.ts';
import type { ExportedFile } from '../api.ts';

/** A copy of the bytes, since a Buffer would cross with the whole of its shared pool. */
const named = (name: string, { bytes, losses }: Exported): ExportedFile => ({
  file: { name, bytes: new Uint8Array(bytes) },
  losses,
});

const JOBS = {
  previewImport,
  previewUpdate,
  exportSchedule: async (
    scenario: Scenario,
    result: SolveResult,
    format: ScheduleFormat,
    outOfDate: boolean,
  ) =>
    named(
      `${fileNameFor(scenario.name)} schedule.${format}`,
      await exportSchedule(scenario, result, format, outOfDate),
    ),
  exportScenario: async (draft: Draft, format: ScenarioFormat) =>
    named(`${fileNameFor(draft.name)}.${format}`, await exportScenario(draft, format)),
};

export type FileJobs = typeof JOBS;
export type FileNews = { value: unknown } | { refusal: string } | { crash: string };

const { job, args } = workerData as { job: keyof FileJobs; args: unknown[] };
const tell = (news: FileNews) => parentPort!.postMessage(news);

(JOBS[job] as (...given: unknown[]) => Promise<unknown>)(...args).then(
  (value) => tell({ value }),
  (error: Error) => tell(error instanceof InputError ? { refusal: error.message } : { crash: error.message }),
);
