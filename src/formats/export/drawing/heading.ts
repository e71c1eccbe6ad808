import { showCost } from '../../../display/costs.ts';
import { OPERATION_WORDS } from '../../../display/operation-words.ts';
import { savingOf, verdictOf } from '../../../display/standing.ts';
import { OPERATIONS } from '../../../engine/model/scenario.ts';
import { countsOf, type Report } from '../report.ts';
import { fitted, widthOf } from './font.ts';
import { type PageBand, box, INK, label, type Shape, TEXT_SIZE, type triangle, WIDTH } from './shapes.ts';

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

export type KeyEntry = [meaning: string, colour: string, width: number, mark?: typeof box | typeof triangle];

/** A section's title, with the key to its marks on the right. */
export function section(title: string, key: KeyEntry[]): PageBand {
  const shapes: Shape[] = [box(0, 4, WIDTH, 1, INK.rule), label(0, 24, title, { size: 13, bold: true })];
  let right = WIDTH;
  for (const [meaning, colour, width, mark = box] of key.toReversed()) {
    const left = right - widthOf(meaning, TEXT_SIZE);
    shapes.push(
      label(left, 24, meaning, { colour: INK.muted }),
      mark(left - width - 5, 15, width, 10, colour),
    );
    right = left - width - 17;
  }
  return { height: 32, shapes };
}
