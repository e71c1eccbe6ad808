import type { FileContent } from '../planner/api.ts';
import type { BackupHost, BackupOutcome } from '../planner/wire.ts';
import { host } from './host.ts';
import { notify, orNotify } from './state/notices.ts';
import { saveAll } from './state/saving.ts';

/** Call it from a click or a key: only then may a page open the file picker. */
export async function withPageDialogs(run: (host: BackupHost) => Promise<BackupOutcome>): Promise<void> {
  const sentence = await orNotify(run({ ...host, saveEdits: saveAll, chooseFile }));
  if (sentence) notify(sentence);
}

async function chooseFile(extensions: string[]): Promise<FileContent | undefined> {
  const accept = extensions.map((extension) => `.${extension}`).join();
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept });
  await new Promise((resolve) => {
    picker.addEventListener('change', resolve);
    picker.addEventListener('cancel', resolve);
    picker.click();
  });
  const file = picker.files?.item(0);
  return file ? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } : undefined;
}
