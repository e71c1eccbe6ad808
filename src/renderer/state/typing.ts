import type { Draft } from '../../engine/model/scenario.ts';

/** A field that holds text not yet in the draft. */
interface OpenField {
  commit: () => void;
  /** The draft as it would be with the text. A field that is no part of the scenario has none. */
  withText?: (draft: Draft) => Draft;
}

let openField: OpenField | undefined;
let listener: (() => void) | undefined;

/** Tells one listener of each keystroke, and of each field that closes. */
export function listenToTyping(hear: () => void): void {
  listener = hear;
}

export const noteTyping = (): void => listener?.();

function setOpenField(field: OpenField | undefined): void {
  openField = field;
  noteTyping();
}

/** Registers the open field. Returns a function that releases it. */
export function holdTyping(commit: OpenField['commit'], withText?: OpenField['withText']): () => void {
  const field = { commit, withText };
  setOpenField(field);
  return () => {
    if (openField === field) setOpenField(undefined);
  };
}

export const isTyping = (): boolean => openField !== undefined;

export const withTyping = (draft: Draft): Draft => openField?.withText?.(draft) ?? draft;

/** Puts what is being typed into the draft. A field calls it as it closes; all else asks for `committedDesk`. */
export function commitTyping(): void {
  const field = openField;
  if (!field) return;
  setOpenField(undefined);
  field.commit();
}
