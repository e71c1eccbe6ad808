import * as z from 'zod';
import { isZone } from '../display/clock-zone.ts';
import { type Draft, OPERATIONS, WAKE_SCHEMES } from '../engine/model/scenario.ts';

// The shape of a scenario. What its values mean is checked by `flawsOf`.

z.config({ jitless: true });

const isFigure = (value: unknown) => typeof value === 'string' || Number.isFinite(value);
const figure = z.custom<number | string>(isFigure, 'a number');

/** A row is checked in one step, since a matrix can hold four million figures. */
const matrix = z.array(
  z.custom<(number | string)[]>((row) => Array.isArray(row) && row.every(isFigure), 'a list of numbers'),
);

const INSTANT = 'a date and time with its offset, such as 2026-03-01T00:00:00Z';
const instant = z.union(
  [z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })],
  INSTANT,
);

const operation = z.enum(OPERATIONS);
const period = { from: figure, to: figure, operation: operation.optional() };
const runwayUse = z.strictObject({ runway: z.string(), operation });

const aircraft = z.strictObject({
  id: z.string(),
  callsign: z.string().optional(),
  type: z.string().optional(),
  class: z.string().optional(),
  operation: operation.optional(),
  route: z.string().optional(),
  earliest: figure,
  target: figure,
  latest: figure,
  earlyPenalty: figure,
  latePenalty: figure,
  lateSteps: z.array(z.strictObject({ after: figure, penalty: figure })).optional(),
  runways: z.array(z.string()).optional(),
  pin: z.strictObject({ time: figure.optional(), runway: z.string().optional() }).optional(),
  excluded: z.boolean().optional(),
  filledWindow: z.strictObject({ earliest: z.number().optional(), latest: z.number().optional() }).optional(),
});

const preset = z.strictObject({
  scheme: z.enum(WAKE_SCHEMES),
  speedsKt: z.record(z.string(), z.number()),
  radarMinimumNm: z.number(),
  approachPathNm: z.number(),
  landingsPerHour: z.number().optional(),
  coveredGaps: z
    .array(z.strictObject({ leader: z.string(), follower: z.string(), gap: z.number() }))
    .optional(),
});

/** Accepts an unfinished scenario too. Pass its output to `validScenario` for a finished one. */
export const draftSchema = z.strictObject({
  format: z.literal('touchdown-scenario'),
  version: z.literal([1, 2]),
  name: z.string(),
  clock: z
    .strictObject({
      origin: z.string().refine((origin) => instant.safeParse(origin).success, INSTANT),
      zone: z.string().refine(isZone, 'a time zone, such as UTC or Europe/London').optional(),
    })
    .optional(),
  runways: z.array(
    z.strictObject({
      id: z.string(),
      operation: operation.optional(),
      closures: z.array(z.strictObject(period)).optional(),
      spacings: z.array(z.strictObject({ ...period, gap: figure })).optional(),
    }),
  ),
  runwayGaps: z.array(z.strictObject({ between: z.tuple([z.string(), z.string()]), gap: figure })).optional(),
  operationGaps: z.array(z.strictObject({ leader: runwayUse, follower: runwayUse, gap: figure })).optional(),
  routes: z.array(z.strictObject({ id: z.string(), gap: figure })).optional(),
  maxShift: figure.optional(),
  frozenUntil: figure.optional(),
  costUnit: z.string().optional(),
  separation: z.discriminatedUnion(
    'by',
    [
      z.strictObject({
        by: z.literal('class'),
        classes: z.array(z.string()),
        matrix,
        arrivalDeparture: matrix.optional(),
        departureArrival: matrix.optional(),
        departureDeparture: matrix.optional(),
        preset: preset.optional(),
      }),
      z.strictObject({ by: z.literal('pair'), matrix }),
    ],
    '"by": "class" or "pair", with a matrix',
  ),
  aircraft: z.array(aircraft),
}) satisfies z.ZodType<Draft>;
