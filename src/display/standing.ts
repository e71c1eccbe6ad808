import type { SolveResult } from '../engine/model/result.ts';
import type { Warning } from './warnings.ts';

// How a result is put in words. Every figure is rounded against us, so that none claims too much.

/** Sums of floats leave dust that must not tip a whole figure over. */
const settled = (value: number) => Number(value.toFixed(9));

/** "Proved optimal", "Within 0.4% of optimal", and so on. */
export function standingOf({ status, cost, bound }: Pick<SolveResult, 'status' | 'cost' | 'bound'>): string {
  if (status === 'optimal') return 'Proved optimal';
  if (status === 'infeasible') return 'Proved impossible';
  if (cost === null) return 'No safe schedule found';
  // Measured from the bound, since the optimum may be as low as that.
  const tenths = Math.max(1, Math.ceil(settled((1000 * (cost - bound)) / bound)));
  return tenths < 1000 ? `Within ${tenths / 10}% of optimal` : 'Safe, not proved optimal';
}

/** Neither "safe" nor a proof stands alone over a thin gap. */
export const standingBeside = (result: Parameters<typeof standingOf>[0], thinGap: boolean): string =>
  `${standingOf(result)}${thinGap && result.cost !== null ? ', with a thin gap' : ''}`;

/** The standing of a schedule beside its warnings. */
export function verdictOf(result: SolveResult, warnings: readonly Warning[]): string {
  const thinGap = warnings.some(({ kind }) => kind === 'thin-gap');
  return standingBeside(result, thinGap);
}

/** "38% below first come". `fcfsCost` is null where first come, first served breaks a window. */
export function savingOf(cost: number, fcfsCost: number | null): string {
  if (fcfsCost === null) return 'First come finds no safe order';
  if (cost === fcfsCost) return 'Same cost as first come';
  if (fcfsCost === 0) return 'Dearer than first come';
  const percent = Math.floor(settled((100 * (fcfsCost - cost)) / fcfsCost));
  if (cost > fcfsCost) return `${Math.max(1, -percent)}% above first come`;
  return `${percent === 0 ? 'Under 1' : percent}% below first come`;
}
