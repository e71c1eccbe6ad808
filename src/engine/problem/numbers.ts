export const greatestCommonDivisor = (a: number, b: number): number =>
  b === 0 ? a : greatestCommonDivisor(b, a % b);

export const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b));

export const most = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));

export const mean = (values: Float64Array): number => values.reduce((a, b) => a + b) / values.length;

/** The values of some aircraft, in the order given. */
export function pick<Values extends Float64Array | Int32Array | Uint8Array>(
  values: Values,
  members: ArrayLike<number>,
): Values {
  const picked = new (values.constructor as new (length: number) => Values)(members.length);
  for (let at = 0; at < members.length; at++) picked[at] = values[members[at]];
  return picked;
}

/** The values of some aircraft, the least first. */
export const pickRising = (values: Float64Array, members: ArrayLike<number>): Float64Array =>
  pick(values, members).sort();

export function swap(values: Int32Array, a: number, b: number): void {
  const held = values[a];
  values[a] = values[b];
  values[b] = held;
}

/** Time in steps of `unit` from `origin`. */
export interface TimeScale {
  origin: number;
  unit: number;
}

export const momentOn = ({ origin, unit }: TimeScale, time: number): number =>
  Math.round((time - origin) / unit);

/** Sums of a few costs of this size may differ by so much from rounding alone. */
export const costNoise = (cost: number): number => 1e-9 + 16 * Number.EPSILON * cost;

export const isAtMost = (cost: number, limit: number): boolean => cost <= limit + costNoise(limit);
