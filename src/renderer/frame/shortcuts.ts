import { runCommand } from '../state/commands.ts';
import { seekFlaw } from '../state/seeking.ts';
import { showTab, type Tab, TABS } from '../state/store.ts';
import { isTyping } from '../state/typing.ts';
import { keyOf } from '../ui/keys.ts';

const REGIONS = '.library, .title-bar, .chart-pane, .tables-pane, .inspector-pane, .start, .notice';
const FOCUSABLE = ':is(button, input, select, [tabindex]):not(:disabled, [tabindex="-1"])';

/** `Mod` is Ctrl, or Command on a Mac. */
const SHORTCUTS: Record<string, (() => unknown) | undefined> = {
  'Mod+enter': () => runCommand('solve'),
  'Mod+.': () => runCommand('stop'),
  'Mod+z': () => runCommand('undo'),
  'Mod+y': () => runCommand('redo'),
  'Mod+Shift+z': () => runCommand('redo'),
  'Mod+o': () => runCommand('import'),
  'Mod+e': () => runCommand('export'),
  'Mod+s': () => runCommand('save-scenario-file'),
  'Mod+/': () => runCommand('shortcuts'),
  f8: () => seekFlaw(),
  f6: () => focusRegion(1),
  'Shift+f6': () => focusRegion(-1),
  ...Object.fromEntries(TABS.map((tab, at) => [`Alt+${at + 1}`, () => focusTab(tab)])),
};

/** Whether Undo belongs to a text field: one that is being typed in, or one that is not part of the draft. */
export function isInOwnText(): boolean {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return false;
  return isTyping() || (field.selectionStart !== null && !field.closest('[data-commits]'));
}

export function takeShortcut(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const modifiers = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift'].filter(Boolean);
  const act = SHORTCUTS[[...modifiers, keyOf(event)].join('+')];
  if (!act || document.querySelector('.scrim')) return;
  event.preventDefault();
  event.stopPropagation();
  act();
}

export function focusTab(tab: Tab): void {
  showTab(tab);
  requestAnimationFrame(() => enter(document.querySelector('[role="tabpanel"]')));
}

function focusRegion(step: number): void {
  const regions = [...document.querySelectorAll(REGIONS)].filter((region) => region.querySelector(FOCUSABLE));
  const here = regions.findIndex((region) => region.contains(document.activeElement));
  enter(regions.at((Math.max(here, step > 0 ? -1 : 0) + step) % regions.length));
}

/** Puts the focus on a region's table, or else on its first control. A tab's tools come last. */
function enter(region: Element | null | undefined): void {
  const first = (selector: string) => region?.querySelector<HTMLElement>(selector);
  (
    first('[role="grid"][tabindex="0"]') ??
    first(`${FOCUSABLE}:not(.tab-tools *)`) ??
    first(FOCUSABLE)
  )?.focus();
}
