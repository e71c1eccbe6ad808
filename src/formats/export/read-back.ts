import { InputError } from '../../engine/model/flaws.ts';
import {
  type Aircraft,
  CLASS_MATRICES,
  operationOf,
  type Scenario,
  type Spacing,
} from '../../engine/model/scenario.ts';
import { type NamedBytes, quoted } from '../file.ts';
import { listed } from '../findings.ts';
import { importScenario } from '../import/import.ts';

/** Reads an exported table back, and says how it differs from the scenario. One that is refused is not exported. */
export async function lossesIn(file: NamedBytes, scenario: Scenario): Promise<string[]> {
  const { scenario: back } = await importScenario(file).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `This format cannot hold the scenario, which would not read back (${error.message}) Save it as a scenario file.`,
    );
  });
  const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);
  const [before, after] = [scenario, back].map(partsOf);
  const changed = Object.keys(before).filter((part) => differ(before[part], after[part]));
  const flights = scenario.aircraft.filter(
    (plane, at) => !back.aircraft[at] || differ(fieldsOf(plane), fieldsOf(back.aircraft[at])),
  );
  if (flights.length > 0) changed.push(`the aircraft ${listed(flights.map(({ id }) => quoted(id)))}`);

  const losses =
    changed.length > 0
      ? [
          `A table cannot hold exactly ${changed.join('; ')}. Spaces around a text, and line breaks in it, are lost.`,
        ]
      : [];
  if (scenario.separation.by === 'class' && scenario.separation.preset)
    losses.push(
      'The separation is written as its matrix of seconds, without the preset and speeds that made it.',
    );
  return losses;
}

function partsOf(scenario: Scenario): Record<string, unknown> {
  const { clock, runways, runwayGaps = [], operationGaps = [], routes = [], separation } = scenario;
  const periodOf = ({ from, to, operation, gap }: Partial<Spacing>) => [from, to, operation, gap];
  return {
    'the clock': [clock?.origin, clock?.zone],
    'the runways': runways.map(({ id, operation, closures = [], spacings = [] }) => [
      id,
      operation,
      closures.map(periodOf),
      spacings.map(periodOf),
    ]),
    'the gaps between runways': [
      runwayGaps.map(({ between, gap }) => [between, gap]),
      operationGaps.map(({ leader, follower, gap }) => [
        [leader, follower].map(({ runway, operation }) => [runway, operation]),
        gap,
      ]),
    ],
    'the routes': routes.map(({ id, gap }) => [id, gap]),
    'the shift limit': scenario.maxShift,
    'the freeze': scenario.frozenUntil,
    'the cost unit': scenario.costUnit || '',
    'the separation':
      separation.by === 'pair'
        ? separation.matrix
        : [separation.classes, CLASS_MATRICES.map(({ key }) => separation[key])],
  };
}

const fieldsOf = (plane: Aircraft) => [
  [plane.id, plane.callsign || '', plane.type || '', plane.class || '', [...new Set(plane.runways)]],
  [plane.earliest, plane.target, plane.latest, plane.earlyPenalty, plane.latePenalty],
  [plane.pin?.time, plane.pin?.runway, Boolean(plane.excluded)],
  [operationOf(plane), plane.route, (plane.lateSteps ?? []).map(({ after, penalty }) => [after, penalty])],
];
