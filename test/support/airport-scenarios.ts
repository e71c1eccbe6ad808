import { diceFor, smallScenario } from './small-scenarios.ts';

const OPERATIONS = ['arrival', 'departure'];

/** A small scenario under a whole airport's rules. Each is in about a third of them, and some have nearly all. */
export function airportScenario(seed, shape = {}) {
  const scenario = smallScenario(seed, shape);
  const { spread = 10 } = shape;
  const { upTo, chance, pick } = diceFor(`airport ${seed}`);
  const odds = pick([0.2, 0.35, 0.7]);
  const has = (more = 0) => chance(odds + more);
  const { aircraft, runways, separation } = scenario;
  const mixed = has(0.3);
  const operation = () => (mixed ? pick(OPERATIONS) : 'arrival');
  const someOperation = () => (chance(0.5) ? operation() : undefined);
  const period = (longest) => {
    const from = upTo(spread + 8);
    return { from, to: from + upTo(longest), operation: someOperation() };
  };

  for (const plane of aircraft) plane.operation = operation();
  if (mixed && separation.by === 'class') {
    for (const key of ['arrivalDeparture', 'departureArrival', 'departureDeparture']) {
      const gaps = pick([[2], [1, 2], [0, 3, 5], [2, 4]]);
      separation[key] = separation.matrix.map((row) => row.map(() => pick(gaps)));
    }
  }
  if (mixed && runways.length > 1 && has())
    runways.forEach((runway, at) => (runway.operation = chance(0.8) ? OPERATIONS[at] : undefined));
  if (mixed && has()) {
    for (const runway of runways) runway.closures = [...runway.closures, period(pick([6, 20]))];
  }
  if (has()) {
    const spacings = () => Array.from({ length: 1 + upTo(1) }, () => ({ ...period(16), gap: 2 + upTo(6) }));
    const shared = chance(0.4) ? spacings() : undefined;
    for (const runway of runways) runway.spacings = shared ?? (chance(0.7) ? spacings() : []);
  }
  if (has(0.1)) {
    const uses = runways.flatMap(({ id }) => OPERATIONS.map((one) => ({ runway: id, operation: one })));
    const gap = () => pick(['separation', 0, 1, 2, 4]);
    // A gap that goes by the operations alone leaves runways interchangeable.
    const byOperations = chance(0.4) ? [gap(), gap(), gap(), gap()] : undefined;
    const density = pick([0.3, 0.6, 1]);
    scenario.operationGaps = uses.flatMap((leader, a) =>
      uses.flatMap((follower, b) =>
        leader.runway !== follower.runway && (byOperations || chance(density))
          ? [{ leader, follower, gap: byOperations?.[2 * (a % 2) + (b % 2)] ?? gap() }]
          : [],
      ),
    );
  }
  if (has()) {
    scenario.routes = ['N', 'S'].map((id) => ({ id, gap: pick([0, 2, 4, 5, 8]) }));
    for (const plane of aircraft) plane.route = pick(['N', 'N', 'S', undefined]);
  }
  if (has()) {
    for (const plane of aircraft.filter(() => chance(0.7))) {
      const first = { after: 1 + upTo(3), penalty: plane.latePenalty + pick([0, 0.5, 3]) };
      const second = { after: first.after + 1 + upTo(3), penalty: first.penalty + pick([1, 7]) };
      plane.lateSteps = chance(0.5) ? [first] : [first, second];
    }
  }
  if (has(0.1)) scenario.maxShift = pick([0, 0, 1, 1, 2]);
  if (has(-0.1)) scenario.frozenUntil = upTo(8);
  return { ...scenario, version: 2 };
}
