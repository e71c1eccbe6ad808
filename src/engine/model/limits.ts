/** Set well above real use. Anything larger is refused as invalid. */
export const LIMITS = {
  aircraft: 20_000,
  aircraftUnderPairMatrix: 2_000,
  classes: 2_000,
  runways: 16,
  closuresPerRunway: 1_000,
  spacingsPerRunway: 1_000,
  routes: 1_000,
  lateSteps: 32,
  /** From the first time to the last: over 31 years of seconds. */
  timeSpan: 1e9,
  timeMagnitude: 1e13,
  separation: 1e7,
  penalty: 1e9,
} as const;
