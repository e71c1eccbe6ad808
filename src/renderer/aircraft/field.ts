import type { DraftAircraft } from '../state/editing.ts';

/** One column of the aircraft sheet: how its value reads as text, and what typing in it does. */
export interface AircraftField {
  /** Its path in an aircraft, as a flaw gives it. */
  key: string;
  title: string;
  width: number;
  hint: string;
  alignEnd?: boolean;
  placeholder?: string;
  choices?: string[];
  show: (aircraft: DraftAircraft) => string;
  /** What it takes, if this text is none of it. Only for a value that cannot keep a bad text. */
  wanted?: (text: string) => string | undefined;
  /** For sorting, where the text will not do. */
  figure?: (aircraft: DraftAircraft) => number | string | undefined;
  /** `near` is a time close to the one meant, which settles its day. */
  write: (aircraft: DraftAircraft, text: string, near: number | undefined) => DraftAircraft;
}

export const MOST_CHOICES = 9;

/** The name as the scenario spells it, in whatever case it was typed. Any other text stays as it is. */
export const spelled = (text: string, names: string[], alias = (name: string) => name): string =>
  names.find((name) => name === text) ??
  names.find((name) => [name, alias(name)].some((form) => form.toLowerCase() === text.toLowerCase())) ??
  text;
