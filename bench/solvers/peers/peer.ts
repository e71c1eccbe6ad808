import { spawnSync } from 'node:child_process';
import type { Model } from './textbook-model.ts';

export interface PeerResult {
  /** Null if it ended without a schedule. */
  cost: number | null;
  bound: number;
  /** Of its search alone, by its own clock. */
  seconds: number;
}

/** A general solver, run as a program on the PATH. */
export interface Peer {
  name: string;
  /** Undefined if it is not installed. */
  version: () => string | undefined;
  /** It may write files to `folder`. */
  solve: (model: Model, seconds: number, folder: string) => PeerResult;
}

/** What a program prints: nothing, if it is missing. */
export function outputOf(program: string, args: string[], cwd?: string): string {
  const { stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  return error ? '' : stdout + stderr;
}

/** The figure behind the last such label in a solver's log. Null if it stands for infinity. */
export function figureAfter(label: string, log: string): number | null {
  const word = [...log.matchAll(new RegExp(`^ *${label}[ :]+(\\S+)`, 'gm'))].at(-1)?.[1];
  if (word === undefined) throw new Error(`A peer's log has no "${label}":\n${log.slice(-2000)}`);
  return Math.abs(Number(word)) < 1e19 ? Number(word) : null;
}
