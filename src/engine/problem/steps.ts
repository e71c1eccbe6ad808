// How the cost curves keep their `lateSteps`. Only the costs read this.

/** From a time after the target, a curve's slope is higher by `rise`. */
export interface Rise {
  time: number;
  rise: number;
}

export interface Steps {
  /** Every aircraft has so many, in order. Those that it does not need are at Infinity. */
  readonly stepCount: number;
  /** At `aircraft * stepCount + step`. */
  readonly stepTime: Float64Array;
  readonly stepRise: Float64Array;
}

export function steppedBy(steps: readonly Rise[][]): Steps {
  const stepCount = steps.reduce((most, { length }) => Math.max(most, length), 0);
  const stepTime = new Float64Array(steps.length * stepCount).fill(Infinity);
  const stepRise = new Float64Array(stepTime.length);
  steps.forEach((own, aircraft) =>
    own.forEach(({ time, rise }, step) => {
      stepTime[aircraft * stepCount + step] = time;
      stepRise[aircraft * stepCount + step] = rise;
    }),
  );
  return { stepCount, stepTime, stepRise };
}

export const NO_STEPS = steppedBy([]);

export function stepsOf({ stepCount, stepTime, stepRise }: Steps, aircraft: number): Rise[] {
  const steps: Rise[] = [];
  for (let at = aircraft * stepCount; steps.length < stepCount && stepTime[at] < Infinity; at++)
    steps.push({ time: stepTime[at], rise: stepRise[at] });
  return steps;
}

export function costOfSteps(
  { stepCount, stepTime, stepRise }: Steps,
  aircraft: number,
  time: number,
): number {
  let cost = 0;
  for (let at = aircraft * stepCount, end = at + stepCount; at < end && stepTime[at] < time; at++)
    cost += stepRise[at] * (time - stepTime[at]);
  return cost;
}

/** Of all the steps that are sooner than `time`. */
export function riseBefore({ stepCount, stepTime, stepRise }: Steps, aircraft: number, time: number): number {
  let rise = 0;
  for (let at = aircraft * stepCount, end = at + stepCount; at < end && stepTime[at] < time; at++)
    rise += stepRise[at];
  return rise;
}

/** The last step that is sooner than `time`, or -Infinity. */
export function stepBefore({ stepCount, stepTime }: Steps, aircraft: number, time: number): number {
  let last = -Infinity;
  for (let at = aircraft * stepCount, end = at + stepCount; at < end && stepTime[at] < time; at++)
    last = stepTime[at];
  return last;
}
