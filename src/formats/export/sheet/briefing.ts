// What a reader who has not seen the desk must be told before the order.
import { periodOf, type StatedRule } from '../../../display/airport-rules.ts';
import { momentIn } from '../../../display/clock.ts';
import { named } from '../../../display/names.ts';
import { separationInWords } from '../../../display/separation-words.ts';
import { callsignOf, flightsLeftOut } from '../../../engine/model/scenario.ts';
import { type Report, runInWords } from '../report.ts';

export function briefingOf(report: Report, madeAt: Date): StatedRule[] {
  const { scenario, face, rules, run } = report;
  const zone = face.zone ?? 'UTC';
  const from = run
    ? `${runInWords(run)}, which was solved at ${momentIn(zone, new Date(run.finishedAt))}`
    : `a solve on the command line (method ${report.result.method}, seed ${report.result.seed})`;
  // Closures to one operation are stated among the runway modes.
  const closures = scenario.runways.flatMap(({ id, closures: all = [] }) =>
    all
      .filter(({ operation }) => !operation)
      .map((closure) => `${named('runway', id)} ${periodOf(closure, face)}`),
  );
  const leftOut = flightsLeftOut(scenario).map(
    (flight) => `${named('aircraft', callsignOf(flight))} (target ${face.time(flight.target)})`,
  );
  const dependent = (scenario.runwayGaps ?? []).map(
    ({ between, gap }) =>
      `${face.gap(gap)} between ${between.map((id) => named('runway', id)).join(' and ')}`,
  );
  return [
    { title: 'Made', text: `${momentIn(zone, madeAt)} (${zone}), from ${from}.` },
    { title: 'Closures', text: `${closures.join('; ') || 'None'}.` },
    { title: 'Left out', text: `${leftOut.join(', ') || 'Nobody'}.` },
    ...separationInWords(scenario),
    ...(dependent.length > 0 ? [{ title: 'Dependent runways', text: `${dependent.join('; ')}.` }] : []),
    ...rules,
  ];
}
