import { basename } from 'node:path';
import { readWhole, writeWhole } from '../formats/disk.ts';
import { libraryFileIn } from '../planner/data-folder.ts';
import { PlannerError } from '../planner/failure.ts';
import { setAside } from '../planner/library/database.ts';
import { StorageError } from '../planner/library/storage-error.ts';
import { openPlanner, type Planner } from '../planner/planner.ts';
import { type BackupHost, type BackupOutcome, plannerOver } from '../planner/wire.ts';
import { allDesks, frontDesk } from './desk.ts';
import { askForPath, askWhereToSave, choose, orShowFailure } from './dialogs.ts';

/** Says what is wrong with a library that will not open, and offers the ways on. Undefined means quit. */
export async function openPlannerOrAsk(dataFolder: string): Promise<Planner | undefined> {
  try {
    return openPlanner(dataFolder);
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    const isDamaged = error.trouble === 'damaged';
    const way = ' A new library keeps the damaged file beside it; then use File > Restore from Backup.';
    const choice = await choose(undefined, ['Quit', isDamaged ? 'Start a New Library' : 'Try Again'], {
      type: 'error',
      message: 'The library cannot be opened.',
      detail: error.message + (isDamaged ? way : ''),
    });
    if (choice === 'Quit') return undefined;
    if (isDamaged) setAside(libraryFileIn(dataFolder));
    return openPlannerOrAsk(dataFolder);
  }
}

/** A library may outgrow the limit on imports, and its backup must still come back. */
const anySize = () => {};

/** Runs a backup or a restore from the menu, and shows its failure under this heading. */
export function withNativeDialogs(
  run: (host: BackupHost) => Promise<BackupOutcome>,
  planner: Planner,
  heading: string,
): Promise<void> {
  const { window } = frontDesk();
  return orShowFailure(window, heading, async () => {
    let savedAt: string | undefined;
    const outcome = await run({
      planner: plannerOver((name, args) => planner.call(name, args)),
      saveEdits: () => Promise.all(allDesks().map((desk) => desk.saveEdits())),
      async saveFile({ name, bytes }) {
        savedAt = await askWhereToSave(window, name);
        if (savedAt) await writeWhole(savedAt, bytes);
        return { ok: true, value: savedAt !== undefined };
      },
      async chooseFile(extensions) {
        const filter = { name: 'Touchdown libraries', extensions };
        const path = await askForPath(window, 'Restore from Backup', filter);
        return path ? { name: basename(path), bytes: await readWhole(path, anySize) } : undefined;
      },
    });
    if (!outcome.ok) throw new PlannerError(outcome.failure.kind, outcome.failure.message);
    if (outcome.value)
      await choose(window, ['OK'], {
        type: 'info',
        message: outcome.value,
        ...(savedAt && { detail: savedAt }),
      });
  });
}
