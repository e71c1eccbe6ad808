import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { frontDesk } from './desk.ts';
import { askForPath, fileAt, orShowFailure } from './dialogs.ts';

const OPENS = {
  name: 'Scenarios and arrival lists',
  extensions: ['touchdown', 'json', 'csv', 'tsv', 'txt', 'xlsx', 'xls', 'ods'],
};

/** The files on this launch's command line. Unpackaged, they follow the app's own folder. */
export function filesAtLaunch(): string[] {
  const paths = process.argv
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .map((word) => (word.startsWith('file://') ? fileURLToPath(word) : resolve(word)));
  return paths.slice(paths.indexOf(resolve(app.getAppPath())) + 1);
}

export function openPath(path: string): Promise<void> {
  const desk = frontDesk();
  return orShowFailure(desk.window, 'The file could not be opened.', async () =>
    desk.tell({ type: 'file-opened', file: await fileAt(path) }),
  );
}

export async function askAndOpen(): Promise<void> {
  const path = await askForPath(frontDesk().window, 'Open or Import', OPENS);
  if (path) await openPath(path);
}
