// The whole package would load six more generators, and node:crypto.
import alea from 'seedrandom/lib/alea.js';

/** Draws from [0, 1). */
export type Random = () => number;

/** The same seed and labels give the same stream; other labels give an independent one. */
export function seededRandom(seed: string, ...labels: (string | number)[]): Random {
  return alea([seed, ...labels].join('/'));
}
