import { create } from 'zustand';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { FileContent, ImportOptions, ImportPreview, UpdatePreview } from '../../planner/api.ts';
import { host } from '../host.ts';
import { createScenario } from '../state/library.ts';
import { notify } from '../state/notices.ts';
import { committedDesk, desk, type DeskState, useDesk } from '../state/store.ts';
import { countAircraft, counted } from '../ui/counts.ts';
import { useFollowed } from '../update/following.ts';

interface Importing {
  isOpen: boolean;
  file?: FileContent;
  options: ImportOptions;
  /** The scenario that the file is to update. Without it, the file makes a new one. */
  newsOf?: Scenario;
  /** The last one that came. While `reading`, it may be for other options. */
  preview?: ImportPreview & UpdatePreview;
  reading: boolean;
}

/** The planner's own limit. A larger file is not even read into the window. */
const MOST_MEGABYTES = 64;

const CLOSED: Importing = { isOpen: false, options: {}, reading: false };

export const useImporting = create<Importing>(() => CLOSED);
const now = useImporting.getState;

/** The preview that is on its way. An answer to an earlier question is dropped. */
let awaited: Promise<unknown> | undefined;

/** Files that arrived while another was in hand. Each gets its turn. */
const waiting: FileContent[] = [];

export const openImport = (): void => useImporting.setState({ isOpen: true });

export function closeImport(): void {
  awaited = undefined;
  useImporting.setState(CLOSED, true);
  const next = waiting.shift();
  if (next) void takeFile(next);
}

function takeInTurn(file: FileContent): void {
  if (!now().file) return void takeFile(file);
  waiting.push(file);
  notify('Files open one at a time: the next follows when this one is imported or cancelled.');
}

/** Previews a file. A sound scenario file has nothing to choose, and opens at once. */
async function takeFile(file: FileContent): Promise<void> {
  const state = committedDesk();
  // Whoever has begun to follow a day goes on with it.
  const isFollowing = now().file
    ? now().newsOf
    : useFollowed.getState().last?.scenarioId === state.scenarioId;
  const newsOf = isFollowing && !/\.(json|touchdown)$/i.test(file.name) ? updatable(state) : undefined;
  useImporting.setState({ ...CLOSED, isOpen: true, file, newsOf }, true);
  await refresh();
  const { preview } = now();
  if (now().file === file && preview?.kind === 'scenario' && !newsOf && preview.notes.length === 0)
    await finishImport();
}

/** The open scenario, if it is whole enough to lay a list over. */
export const updatable = ({ draft, flaws }: DeskState): Scenario | undefined =>
  flaws.length === 0 ? (draft as Scenario | undefined) : undefined;

/** Reads the file again, for a new scenario or the open one. Only the choices about the file itself carry over. */
export function setPurpose(purpose: 'import' | 'update'): void {
  const newsOf = purpose === 'update' ? updatable(committedDesk()) : undefined;
  if (purpose === 'update' && !newsOf)
    return notify('Correct the marked cells of the scenario first, so that a list can be laid over it.');
  useImporting.setState({ newsOf, preview: undefined });
  setOptions({ runways: undefined, separation: undefined, unknownClass: undefined });
}

export const takePasted = (text: string): Promise<void> =>
  takeFile({ name: 'Pasted arrivals', bytes: new TextEncoder().encode(text) });

export async function contentOf(picked: File): Promise<FileContent | undefined> {
  const refuse = (why: string) => {
    notify(`${picked.name} ${why}`, { tone: 'error' });
    return undefined;
  };
  if (picked.size > MOST_MEGABYTES * 2 ** 20)
    return refuse(`is larger than the limit of ${MOST_MEGABYTES} MB. Split it.`);
  return picked.arrayBuffer().then(
    (buffer) => ({ name: picked.name, bytes: new Uint8Array(buffer) }),
    () => refuse('could not be read. Choose a file, not a folder, and close it in other programs.'),
  );
}

export async function takePicked(picked: FileList | null): Promise<void> {
  const contents = await Promise.all([...(picked ?? [])].map(contentOf));
  const [first, ...rest] = contents.filter((file) => file !== undefined);
  if (first) void takeFile(first);
  for (const file of rest) takeInTurn(file);
}

export function setOptions(change: ImportOptions): void {
  const entries = Object.entries({ ...now().options, ...change }).filter(([, value]) => value !== undefined);
  useImporting.setState({ options: Object.fromEntries(entries) });
  void refresh();
}

async function refresh(): Promise<void> {
  const { file, options, newsOf } = now();
  if (!file) return;
  useImporting.setState({ reading: true });
  const asked = newsOf
    ? host.planner.previewUpdate(file, options, newsOf)
    : host.planner.previewImport(file, options);
  awaited = asked;
  const outcome = await asked;
  if (awaited !== asked) return;
  const preview = outcome.ok
    ? outcome.value
    : { refusal: outcome.failure.message, problems: [], badRows: 0, notes: [] };
  useImporting.setState({ preview, reading: false });
}

/** Creates a new scenario, so nothing that exists is ever changed. Does nothing until the preview is current. */
export async function finishImport(): Promise<void> {
  const { file, preview, reading } = now();
  if (reading || !preview?.draft) return;
  useImporting.setState({ reading: true });
  await deskReady();
  const isCreated = await createScenario(preview.draft);
  // Another file may have arrived meanwhile.
  if (now().file === file) {
    if (isCreated) closeImport();
    else useImporting.setState({ reading: false });
  }
  if (!isCreated) return;
  const toFix =
    preview.badRows > 0 ? ` ${counted(preview.badRows, 'row is', 'rows are')} marked to fix.` : '';
  notify(`Imported ${countAircraft(preview.draft.aircraft.length)}.${toFix}`);
}

/** A file given at launch arrives while the last scenario is still being opened. */
function deskReady(): Promise<void> {
  return new Promise((resolve) => {
    if (desk().ready) return resolve();
    const stop = useDesk.subscribe(({ ready }) => {
      if (!ready) return;
      stop();
      resolve();
    });
  });
}

host.listen((event) => {
  if (event.type === 'file-opened') takeInTurn(event.file);
});

// An update that was previewed for one draft must not replace another, as after a save from a second window.
useDesk.subscribe((state) => {
  const { newsOf } = now();
  if (newsOf && state.draft !== newsOf) setPurpose(updatable(state) ? 'update' : 'import');
});
