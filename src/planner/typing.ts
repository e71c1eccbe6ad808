import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Draft } from '../engine/model/scenario.ts';
import { draftSchema } from '../formats/scenario-schema.ts';
import type { StoredScenario } from './api.ts';

// Text in an open cell is no edit yet: Escape may take it back, and other windows must not follow it.
// So it waits beside the library, in case its window never gets to save it.

const fileOf = (folder: string, scenarioId: number) => join(folder, `typing-${scenarioId}.json`);

export function keepTyping(folder: string, scenarioId: number, revision: number, draft: Draft | null): void {
  const file = fileOf(folder, scenarioId);
  if (!draft) return rmSync(file, { force: true });
  writeFileSync(`${file}.new`, JSON.stringify({ revision, draft }));
  renameSync(`${file}.new`, file);
}

/** The draft with what was being typed, unless the scenario has been saved since. */
export function keptTyping(folder: string, { id, revision }: StoredScenario): Draft | undefined {
  try {
    const kept = JSON.parse(readFileSync(fileOf(folder, id), 'utf8')) as {
      revision: unknown;
      draft: unknown;
    };
    return kept.revision === revision ? draftSchema.parse(kept.draft) : undefined;
  } catch {
    // There is seldom a file, and one that a power cut spoilt must not keep the scenario shut.
    return undefined;
  }
}
