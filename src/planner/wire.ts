import type { DeskEvent, FileContent, Host, Outcome, PlannerApi } from './api.ts';

// How calls, events and backups travel between a desk and its host. It runs on both sides, so it imports only types.

export interface HostEnd {
  call(name: string, args: unknown[]): Promise<Outcome<unknown>>;
}

export interface DeskEnd {
  hear(event: DeskEvent): void;
}

/** What the preload script gives the desktop's window, as `window.touchdown`. */
export interface Bridge extends HostEnd {
  /** Events that the window missed while it loaded follow at once. */
  listen(listener: (event: DeskEvent) => void): void;
  saveFile(file: FileContent): Promise<Outcome<boolean>>;
  /** Before the window closes it is asked to save, and answers whether all is saved. */
  beforeClose(save: () => Promise<boolean>): void;
}

export const plannerOver = (call: HostEnd['call']): PlannerApi =>
  new Proxy({} as PlannerApi, {
    get:
      (_target, name: string) =>
      (...args: unknown[]) =>
        // JSON would turn an argument that was left out into null.
        call(name, args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1)),
  });

/** What the File menu and the desk's button each bring to a backup: their own dialogs. */
export interface BackupHost extends Pick<Host, 'planner' | 'saveFile'> {
  saveEdits(): Promise<unknown>;
  /** Undefined if the user cancels. */
  chooseFile(extensions: string[]): Promise<FileContent | undefined>;
}

/** The sentence for the user, or none if they cancelled. */
export type BackupOutcome = Outcome<string | undefined>;

export async function backUpLibrary(host: BackupHost): Promise<BackupOutcome> {
  await host.saveEdits();
  const backup = await host.planner.backUpLibrary();
  const saved = backup.ok ? await host.saveFile(backup.value) : backup;
  return saved.ok ? { ok: true, value: saved.value ? 'The library is backed up.' : undefined } : saved;
}

export async function restoreLibrary(host: BackupHost): Promise<BackupOutcome> {
  const backup = await host.chooseFile(['sqlite', 'backup']);
  return backup ? host.planner.restoreLibrary(backup) : { ok: true, value: undefined };
}

const BYTES_PER_SLICE = 0x8000;

/** JSON for a WebSocket. A message that holds bytes starts with "b", which spares the others a slow reviver. */
export function serialize(message: unknown): string {
  if (!holdsBytes(message)) return JSON.stringify(message);
  return `b${JSON.stringify(message, function (this: Record<string, unknown>, key, value: unknown) {
    // Not `value`: by now a Node Buffer has been through its own toJSON.
    const original = this[key];
    return original instanceof Uint8Array ? { $bytes: toBase64(original) } : value;
  })}`;
}

export function deserialize(text: string): unknown {
  if (!text.startsWith('b')) return JSON.parse(text);
  return JSON.parse(text.slice(1), (_key, value: { $bytes?: unknown } | null) =>
    typeof value?.$bytes === 'string' ? fromBase64(value.$bytes) : value,
  );
}

function holdsBytes(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    value instanceof Uint8Array || (Array.isArray(value) ? value : Object.values(value)).some(holdsBytes)
  );
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_SLICE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_SLICE));
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
