import { host } from './host.ts';
import { notify, orNotify } from './state/notices.ts';
import { saveAll } from './state/saving.ts';

export async function backUpLibrary(): Promise<void> {
  await saveAll();
  const backup = await orNotify(host.planner.backUpLibrary());
  if (backup && (await orNotify(host.saveFile(backup)))) notify('The library is backed up.');
}

/** Call it from a click or a key: only then may a page open the file picker. */
export function restoreLibrary(): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.sqlite,.backup' });
  picker.addEventListener('change', () => void restoreFrom(picker.files![0]));
  picker.click();
}

async function restoreFrom(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const restored = await orNotify(host.planner.restoreLibrary({ name: file.name, bytes }));
  if (restored) notify(restored);
}
