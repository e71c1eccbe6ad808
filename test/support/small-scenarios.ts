import { seededRandom } from '../../src/engine/random.ts';
import { scenarioOf } from './scenarios.ts';

export function diceFor(seed) {
  const random = seededRandom(String(seed), 'dice');
  const upTo = (most) => Math.floor(random() * (most + 1));
  return { upTo, chance: (odds) => random() < odds, pick: (choices) => choices[upTo(choices.length - 1)] };
}

/**
 * A crowded scenario in small whole numbers, so that ties abound. Each rule is in about a third of them,
 * and many aircraft are twins of another, or differ from it in one figure.
 */
export function smallScenario(seed, { size, spread = 10, window = 14 } = {}) {
  const { upTo, chance, pick } = diceFor(seed);
  const count = size ?? 2 + upTo(4);
  const ids = ['A', 'B', 'C'].slice(0, pick([1, 1, 2, 2, 3]));
  const [closed, dependent, pinned, restricted, byPair] = [0.3, 0.4, 0.25, 0.3, size ? 0 : 0.3].map(chance);
  const rates = pick([[1], [0, 1, 2], [1, 2, 5], [0, 0.35, 1.1, 2.75], [Math.SQRT2, Math.PI / 7, 1 / 60]]);
  const classes = ['H', 'M', 'L'].slice(0, 1 + upTo(2));
  const gaps = pick([[3], [2, 3, 4], [0, 1, 2, 7], [2, 4, 6], [4, 5, 7]]);

  const aircraft = [];
  for (let at = 0; at < count; at++) {
    const earliest = upTo(spread);
    const latest = earliest + (chance(0.8) ? window : upTo(window));
    const target = chance(0.15) ? earliest - 3 + upTo(window + 6) : Math.min(latest, earliest + upTo(5));
    const fresh = { earliest, target, latest, earlyPenalty: pick(rates), latePenalty: pick(rates) };
    const twin = at > 0 && chance(size ? 0.1 : 0.35) ? pick(aircraft) : undefined;
    const differing = pick(['target', 'earlyPenalty', 'latePenalty', 'none']);
    const plane = { class: pick(classes), ...fresh, ...twin, id: `a${at}`, pin: undefined };
    if (differing in fresh) plane[differing] = fresh[differing];
    if (twin && chance(0.2)) plane.latest = plane.earliest + upTo(window);
    if (restricted && chance(0.4)) plane.runways = ids.filter(() => chance(0.6));
    if (pinned && chance(size ? 0.05 : 0.3)) {
      const [time, runway] = [plane.earliest + upTo(plane.latest - plane.earliest), pick(ids)];
      plane.pin = pick([{ time }, { runway }, { time, runway }]);
    }
    aircraft.push({ ...plane, excluded: chance(0.03) });
  }

  const closure = () => {
    const from = upTo(spread + 8);
    return { from, to: from + upTo(6) };
  };
  const shared = closed && chance(0.3) ? [closure()] : undefined;
  const square = (rows) => rows.map(() => rows.map(() => pick(gaps)));
  const pairs = ids.flatMap((a, at) => ids.slice(at + 1).map((b) => [a, b]));
  return scenarioOf(aircraft, {
    runways: ids.map((id) => ({
      id,
      closures: shared ?? (closed ? Array.from({ length: upTo(2) }, closure) : []),
    })),
    runwayGaps: dependent
      ? pairs.filter(() => chance(0.7)).map((between) => ({ between, gap: upTo(5) }))
      : [],
    separation: byPair
      ? { by: 'pair', matrix: square(aircraft) }
      : { by: 'class', classes, matrix: square(classes) },
  });
}
