import { showCost } from '../../../display/costs.ts';
import { OPERATION_WORDS } from '../../../display/operation-words.ts';
import { savingOf, verdictOf } from '../../../display/standing.ts';
import { OPERATIONS } from '../../../engine/model/scenario.ts';
import { countsOf, type Report } from '../report.ts';
import { fitted } from './font.ts';
import { label, type PageBand, WIDTH } from './shapes.ts';

export const zoneLine = ({ face, date }: Report): string =>
  face.zone ? `${date ? `${date}, t` : 'T'}imes in ${face.zone}` : 'Times in plain units';

/** Names the scenario, its cost and standing, and its time zone. */
export function heading(report: Report): PageBand {
  const { scenario, result, landings, warnings, baselineCost } = report;
  const leftOut = scenario.aircraft.length - landings.length;
  const counts = countsOf(report);
  const movements = OPERATIONS.filter((operation) => counts[operation] > 0).map(
    (operation) =>
      `${counts[operation]} ${OPERATION_WORDS[operation].noun}${counts[operation] === 1 ? '' : 's'}`,
  );
  const facts = [
    `Cost ${showCost(result.cost, { cents: true, unit: scenario.costUnit }).replace(/^([\d,]+)\.00/, '$1')}`,
    verdictOf(result, warnings),
    savingOf(result.cost, baselineCost),
    `${movements.join(', ') || '0 landings'}${leftOut > 0 ? `, ${leftOut} left out` : ''}`,
    zoneLine(report),
  ];
  return {
    height: 56,
    shapes: [
      label(0, 20, fitted(scenario.name || 'Landing schedule', 20, WIDTH, true), { size: 20, bold: true }),
      label(0, 42, fitted(facts.join('  ·  '), 13, WIDTH), { size: 13 }),
    ],
  };
}
