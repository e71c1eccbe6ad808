import type { Draft } from './scenario.ts';
import { asWritten } from './version.ts';

/** Keys that only help the desk to edit. */
const NO_PART_OF_THE_PROBLEM = new Set(['name', 'version', 'costUnit', 'filledWindow', 'coveredGaps']);

/** Whether a schedule for one draft is a schedule for the other. */
export const sameProblem = (a: Draft, b: Draft): boolean =>
  a === b || same(asWritten(a), asWritten(b), NO_PART_OF_THE_PROBLEM);

/** Equal as JSON, in any key order. Quick where an edit has left most parts shared. */
export function same(a: unknown, b: unknown, ignoredKeys?: Set<string>): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => same(item, b[at], ignoredKeys));
  if (!isRecord(a) || !isRecord(b)) return false;
  return Object.keys({ ...a, ...b }).every(
    (key) => ignoredKeys?.has(key) || same(a[key], b[key], ignoredKeys),
  );
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
