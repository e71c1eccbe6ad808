import { InputError } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { MATRIX_KEYS, operationOf, type Scenario } from '../../engine/model/scenario.ts';

const SELF = 99_999;

/** Refuses a scenario with a rule that the format lacks, since without it a schedule could be unsafe. */
export function writeOrLibrary(scenario: Scenario): { text: string; losses: string[] } {
  const { runways, separation, clock } = scenario;
  const listed = scenario.aircraft.map((plane, at) => ({ plane, at })).filter(({ plane }) => !plane.excluded);
  const lacking = Object.entries({
    closures: runways.some(({ closures }) => closures?.length),
    'gaps between runways': scenario.runwayGaps?.some(({ gap }) => gap > 0),
    'runway modes': runways.some(({ operation }) => operation),
    spacings: runways.some(({ spacings }) => spacings?.length),
    'gaps between operations': scenario.operationGaps?.length,
    routes: listed.some(({ plane }) => plane.route !== undefined),
    'rising penalties': listed.some(({ plane }) => plane.lateSteps?.length),
    'shift limit': scenario.maxShift !== undefined,
    freeze: scenario.frozenUntil !== undefined,
    pins: listed.some(
      ({ plane: { pin } }) => pin?.time !== undefined || (pin?.runway !== undefined && runways.length > 1),
    ),
    'runway restrictions': listed.some(
      ({ plane }) => plane.runways?.length && new Set(plane.runways).size < runways.length,
    ),
    [`more than ${LIMITS.aircraftUnderPairMatrix} aircraft`]: listed.length > LIMITS.aircraftUnderPairMatrix,
  }).flatMap(([what, present]) => (present ? what : []));
  if (lacking.length > 0)
    throw new InputError(
      `The OR-Library format cannot hold this scenario's ${lacking.join(', ')}. Choose another format.`,
    );

  const rows = listed.map(({ plane, at }) =>
    separation.by === 'pair' ? at : separation.classes.indexOf(plane.class ?? ''),
  );
  const operations = listed.map(({ plane }) => operationOf(plane));
  const matrixOf = (leader: number, follower: number) =>
    separation.by === 'pair'
      ? separation.matrix
      : separation[MATRIX_KEYS[operations[leader]][operations[follower]]]!;
  const lines = listed.flatMap(
    ({ plane: { earliest, target, latest, earlyPenalty, latePenalty } }, leader) => [
      // The appearance time comes first; only the dynamic problem uses it.
      [Math.min(0, earliest), earliest, target, latest, earlyPenalty, latePenalty].join(' '),
      rows
        .map((column, follower) =>
          leader === follower ? SELF : matrixOf(leader, follower)[rows[leader]][column],
        )
        .join(' '),
    ],
  );
  const named = listed.some(
    ({ plane }, at) => plane.id !== String(at + 1) || plane.callsign || plane.type || plane.class,
  );
  const losses = [
    runways.length > 1 && `The format has no runways: read it back with ${runways.length} of them.`,
    named && 'The format has no ids, callsigns, types or classes: aircraft are numbered in their order.',
    operations.includes('departure') &&
      'The format has no departures: they keep their gaps, and read back as landings.',
    scenario.costUnit && 'The format has no unit for costs.',
    clock && `The format has no clock: times become plain seconds from ${clock.origin}.`,
    listed.length < scenario.aircraft.length && 'Aircraft that are left out are not written.',
  ];
  return {
    text: `${[`${listed.length} 0`, ...lines].join('\n')}\n`,
    losses: losses.filter((loss) => typeof loss === 'string'),
  };
}
