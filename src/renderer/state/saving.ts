import { host } from '../host.ts';
import { committedDesk, desk, update } from './store.ts';

const RETRY_MS = 5000;

let saves = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;

export const isUnsaved = ({ draft, stored } = desk()): boolean => draft !== stored?.draft;

/** Saves once the edit has been drawn. */
export function saveSoon(): void {
  if (desk().saving.state === 'saved') update({ saving: { state: 'saving' } });
  clearTimeout(timer);
  timer = setTimeout(() => void save(), 20);
}

/** Saves take turns, since each needs the revision of the one before. Answers whether all is on disk. */
export async function save(): Promise<boolean> {
  await (saves = saves.then(saveDraft));
  return !isUnsaved();
}

/** Saves what is being typed as well. */
export function saveAll(): Promise<boolean> {
  committedDesk();
  return save();
}

async function saveDraft(): Promise<void> {
  while (desk().saving.state !== 'conflict') {
    const { scenarioId, draft, stored, saving } = desk();
    if (scenarioId === undefined || !draft || !stored) return;
    if (draft === stored.draft)
      return saving.state === 'saved' ? undefined : update({ saving: { state: 'saved' } });

    const outcome = await host.planner.saveScenario(scenarioId, stored.revision, draft);
    if (desk().stored !== stored) return;
    if (outcome.ok) {
      update({ stored: { revision: outcome.value, draft } });
      continue;
    }
    const { kind, message } = outcome.failure;
    update({ saving: { state: kind === 'conflict' ? 'conflict' : 'failed', message } });
    clearTimeout(timer);
    timer = setTimeout(() => void save(), RETRY_MS);
    return;
  }
}
