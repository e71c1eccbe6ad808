import { basename } from 'node:path';
import { readWhole, writeWhole } from '../formats/disk.ts';
import type { FileContent, Outcome } from '../planner/api.ts';
import { libraryFileIn } from '../planner/data-folder.ts';
import { PlannerError } from '../planner/failure.ts';
import { setAside } from '../planner/library/database.ts';
import { StorageError } from '../planner/library/storage-error.ts';
import { openPlanner, type Planner } from '../planner/planner.ts';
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

export function backUpLibrary(planner: Planner): Promise<void> {
  const { window } = frontDesk();
  return orShowFailure(window, 'The library was not backed up.', async () => {
    await Promise.all(allDesks().map((desk) => desk.saveEdits()));
    const { name, bytes } = valueOf(await planner.call('backUpLibrary', [])) as FileContent;
    const path = await askWhereToSave(window, name);
    if (!path) return;
    await writeWhole(path, bytes);
    await choose(window, ['OK'], { type: 'info', message: 'The library is backed up.', detail: path });
  });
}

/** A library may outgrow the limit on imports, and its backup must still come back. */
const anySize = () => {};

export function restoreLibrary(planner: Planner): Promise<void> {
  const { window } = frontDesk();
  return orShowFailure(window, 'The backup was not restored.', async () => {
    const filter = { name: 'Touchdown libraries', extensions: ['sqlite', 'backup'] };
    const path = await askForPath(window, 'Restore from Backup', filter);
    if (!path) return;
    const bytes = await readWhole(path, anySize);
    const message = valueOf(
      await planner.call('restoreLibrary', [{ name: basename(path), bytes }]),
    ) as string;
    await choose(window, ['OK'], { type: 'info', message });
  });
}

function valueOf(outcome: Outcome<unknown>): unknown {
  if (outcome.ok) return outcome.value;
  throw new PlannerError(outcome.failure.kind, outcome.failure.message);
}
