import { same } from '../../engine/model/same.ts';
import type { Draft } from '../../engine/model/scenario.ts';
import { host } from '../host.ts';
import { edit, undo } from './editing.ts';
import { notify } from './notices.ts';
import { isUnsaved, save } from './saving.ts';
import { desk } from './store.ts';
import { isTyping, withTyping } from './typing.ts';

// What is in an open cell outlives a crash: the planner keeps a copy, until the cell is closed.

const PAUSE_MS = 150;

let timer: ReturnType<typeof setTimeout> | undefined;
/** The scenario of which the planner holds such a copy. */
let keptFor: number | undefined;

export function keepTypingSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => void keepTyping(), isTyping() ? PAUSE_MS : 0);
}

async function keepTyping(): Promise<void> {
  if (!isTyping() && keptFor === undefined) return;
  // The copy names the revision that it builds on, and is given up only once the edit is on disk.
  if (isUnsaved() && !(await save())) return;
  const { scenarioId, stored } = desk();
  const typed = stored && withTyping(stored.draft);
  const keepsFor = same(typed, stored?.draft) ? undefined : scenarioId;
  if (keptFor !== undefined && keptFor !== keepsFor) void host.planner.keepTyping(keptFor, 1, null);
  keptFor = keepsFor;
  // A failure goes unsaid: the text is still in its cell, and saving it will say what is wrong.
  if (keptFor !== undefined && stored && typed) void host.planner.keepTyping(keptFor, stored.revision, typed);
}

/** It may be half a figure, so it is said, and is a step of its own. */
export function restoreTyping(typed: Draft): void {
  edit('Restore what was being typed', () => typed);
  keptFor = desk().scenarioId;
  keepTypingSoon();
  const restored = desk().draft;
  notify('What you were typing when this scenario was last open has been put in. Check that it is whole.', {
    action: { label: 'Take it out', run: () => desk().draft === restored && undo() },
  });
}
