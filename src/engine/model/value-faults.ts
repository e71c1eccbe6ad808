// What is wrong with one value of a draft, with its remedy. Each gives nothing for a good value.
import { LIMITS } from './limits.ts';
import { type LateStep, OPERATIONS } from './scenario.ts';

type TypedValue = number | string;

/** Also records the name as taken. */
export function nameFault(name: string, taken: Set<string>): string | undefined {
  if (name === '') return 'the name is blank. Give it one.';
  if (taken.has(name)) return `"${name}" is used twice. Give each its own.`;
  taken.add(name);
  return undefined;
}

export function unknownFault(name: string | undefined, known: Set<string>, kind: string): string | undefined {
  if (name !== undefined && known.has(name)) return undefined;
  const remedy =
    known.size > 0 ? `Choose one of: ${[...known].slice(0, 20).join(', ')}` : `Add the ${kind} first`;
  return `${name ? `"${name}" is not a known ${kind}` : `no ${kind} is given`}. ${remedy}.`;
}

function unreadFault(figure: TypedValue, kind: string): string {
  return `${figure === '' ? 'it is blank' : `"${figure}" is not a ${kind}`}. Enter a ${kind}.`;
}

export function timeFault(time: TypedValue): string | undefined {
  if (typeof time !== 'number' || !Number.isFinite(time)) return unreadFault(time, 'time');
  if (Math.abs(time) > LIMITS.timeMagnitude)
    return `${time} is too far off. Keep within ±${LIMITS.timeMagnitude}.`;
  return wholeFault(time);
}

export function orderFault(first: TypedValue, last: TypedValue, firstName: string): string | undefined {
  if (typeof first !== 'number' || typeof last !== 'number' || last >= first) return undefined;
  return `${last} is before the ${firstName}, ${first}. Make it the same or later.`;
}

export function amountFault(amount: TypedValue, most: number): string | undefined {
  if (typeof amount !== 'number' || !Number.isFinite(amount)) return unreadFault(amount, 'number');
  if (amount < 0) return `${amount} is negative. Enter 0 or more.`;
  return amount > most ? `${amount} is too large. Enter ${most} or less.` : undefined;
}

export const gapFault = (gap: TypedValue) => amountFault(gap, LIMITS.separation) ?? wholeFault(Number(gap));

const wholeFault = (value: number) =>
  Number.isInteger(value) ? undefined : `${value} is not whole. Round it, or use a finer unit.`;

const KNOWN_OPERATIONS = new Set<string>(OPERATIONS);

export const operationFault = (operation: string | undefined): string | undefined =>
  operation === undefined ? undefined : unknownFault(operation, KNOWN_OPERATIONS, 'operation');

export const countFault = (count: number, most: number, things: string): string | undefined =>
  count > most ? `it has ${count} ${things}, and the limit is ${most}. Join some.` : undefined;

export const shiftFault = (places: TypedValue): string | undefined =>
  amountFault(places, LIMITS.timeSpan) ??
  (Number.isInteger(places) ? undefined : `${places} is not whole. Give a number of places, such as 3.`);

export function stepsFault(steps: LateStep<TypedValue>[], latePenalty: TypedValue): string | undefined {
  let before: LateStep<TypedValue> = { after: 0, penalty: latePenalty };
  for (const [at, step] of steps.entries()) {
    const { after, penalty } = step;
    const fault =
      amountFault(after, LIMITS.timeSpan) ??
      wholeFault(Number(after)) ??
      amountFault(penalty, LIMITS.penalty) ??
      (after <= before.after ? `"after" is ${after}. Make it more than ${before.after}.` : undefined) ??
      (penalty < before.penalty
        ? `the penalty falls from ${before.penalty} to ${penalty}. Make it the same or higher.`
        : undefined);
    if (fault) return `in step ${at + 1}, ${fault}`;
    before = step;
  }
  return countFault(steps.length, LIMITS.lateSteps, 'steps');
}
