import {
  EUROCONTROL_COSTS,
  EUROCONTROL_NOTICE,
  withEurocontrolCosts,
} from '../../engine/model/delay-costs.ts';
import { InputError } from '../../engine/model/flaws.ts';
import type { Draft, LateStep } from '../../engine/model/scenario.ts';
import { Unread } from '../findings.ts';
import { wordsOf } from '../words/words.ts';
import type { Row } from '../table/sheet.ts';
import { isMissing } from '../words/cell-words.ts';
import { readLateSteps } from './late-steps.ts';
import { cellAt, columnName, readCell, valuesIn } from '../table/table.ts';
import type { List } from './list.ts';

/** For each second or plain unit, so that the cost is the total time off target. */
export const DEFAULT_PENALTY = 1;

const PERIODS = [
  { name: 'second', seconds: 1, words: /(^| )(s|secs?|seconds?|с|сек\S*)$/ },
  { name: 'minute', seconds: 60, words: /(^| )(mins?|minutes?|мин|минут\S*)$/ },
  { name: 'hour', seconds: 3600, words: /(^| )(hr|hour|per h|ч|час)$/ },
];

type PenaltyColumn = (number | string)[];

/** Each row's penalties, per second or plain unit. */
export function readPenalties(
  list: List,
  clocked: boolean,
): { early: PenaltyColumn; late: PenaltyColumn; steps: LateStep<number | string>[][] } {
  list.found.facts.unpriced = list.table.rows.filter((row) => isUnpriced(list, row)).length;
  const flat = readFlatPenalties(list, clocked);
  return { ...flat, steps: readLateSteps(list, (column) => readColumn(list, column, clocked)) };
}

const isUnpriced = ({ columns }: List, row: Row) =>
  [columns.earlyPenalty, columns.latePenalty].every((column) => isMissing(cellAt(row, column)));

/** Gives EUROCONTROL's costs to the flights that have no penalties, if that is asked for. */
export function withCostsAskedFor(list: List, draft: Draft): Draft {
  const { table, options, found } = list;
  if (options.costs !== 'eurocontrol') return draft;
  const { unpriced = 0 } = found.facts;
  if (unpriced === 0) {
    found.note('Every flight has its own penalties, so --costs has no effect.');
    return draft;
  }
  if (!draft.clock)
    throw new InputError(
      "the times are plain numbers, and EUROCONTROL's costs are for seconds. Give clock times, or leave out --costs.",
    );
  found.note(`${EUROCONTROL_NOTICE} ${EUROCONTROL_COSTS.assumptions}`);
  if (unpriced < table.rows.length)
    found.note("The list's own penalties were kept, and taken to be in euros too.");
  return withEurocontrolCosts(draft, (_, at) => isUnpriced(list, table.rows[at]));
}

/** One column serves both sides if there is no other. */
function readFlatPenalties(list: List, clocked: boolean): { early: PenaltyColumn; late: PenaltyColumn } {
  const { table, columns, options, found } = list;
  if (options.penaltyPer && !clocked)
    found.note('The times are plain numbers, so penalties are per unit and --penalty-per has no effect.');
  const early = columns.earlyPenalty ?? columns.latePenalty;
  const late = columns.latePenalty ?? columns.earlyPenalty;
  if (early === undefined || late === undefined) {
    if (options.costs !== 'eurocontrol')
      found.note(
        `The list has no penalties, so landing early or late costs ${DEFAULT_PENALTY} for each ${clocked ? `second (${DEFAULT_PENALTY * 60} a minute)` : 'unit'}.`,
      );
    const defaults = table.rows.map(() => DEFAULT_PENALTY);
    return { early: defaults, late: defaults };
  }
  const lateFigures = readColumn(list, late, clocked);
  if (early !== late) return { early: readColumn(list, early, clocked), late: lateFigures };
  found.note(`Both penalties, early and late, are from ${columnName(table, late)}.`);
  return { early: lateFigures, late: lateFigures };
}

function readColumn(list: List, column: number, clocked: boolean): PenaltyColumn {
  const { table, options, found, readNumber } = list;
  const header = wordsOf(table.headers[column]);
  const stated = PERIODS.find(({ words }) =>
    header.split(/ (?:early|late|eur|usd|gbp|руб)/).some((part) => words.test(part)),
  );
  const { name, seconds } =
    PERIODS.find((period) => period.name === options.penaltyPer) ?? stated ?? PERIODS[1];
  if (clocked)
    found.facts.penalties ??= {
      per: name,
      isGuess: !stated && !options.penaltyPer,
      column,
      example: valuesIn(table, column)[0]?.slice(0, 20) ?? '',
    };
  if (clocked && !options.penaltyPer)
    found.note(
      stated
        ? `Penalties are per ${name}, as their header says.`
        : 'Penalties were read as per minute. If they are per second, set --penalty-per.',
    );
  if (clocked && stated && stated.name !== name)
    found.note(
      `A header says that penalties are per ${stated.name}, but they were read as per ${name}, as --penalty-per says.`,
    );
  return table.rows.map((row) =>
    readCell(table, row, column, found, (cell) => {
      if (options.costs === 'eurocontrol' && isUnpriced(list, row)) return DEFAULT_PENALTY;
      const penalty = readNumber(cell);
      if (penalty instanceof Unread) return penalty;
      if (penalty < 0) return new Unread(`${cell} is negative. Enter 0 or more.`);
      return clocked ? penalty / seconds : penalty;
    }),
  );
}
