import { InputError } from '../../engine/model/flaws.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { type Aircraft, type Runway, SCENARIO_HEADER, type Scenario } from '../../engine/model/scenario.ts';
import { lineAt, quoted } from '../file.ts';

const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;

const ZERO = '0'.charCodeAt(0);
const MOST_PLAIN_DIGITS = 9;
/** A space or a line end. */
const isBlank = (code: number) => code === 32 || code === 10;

const COMMENT = /(?:^|[ \t])(?:#|\/\/|%).*$/gm;

/** The text without its comments, if it is in this format. Line numbers are kept. */
export function asOrLibrary(text: string): string | undefined {
  const head = text.slice(0, 20_000);
  const bare = head.replace(COMMENT, '');
  const widths = bare
    .trim()
    .split(/\s*\n\s*/, 2)
    .map((line) => line.split(/\s+/).length);
  // A list of figures may have a comment for its header, so under one the count must stand apart from the rows.
  const countStandsApart = widths[0] <= 2 && widths[1] !== widths[0];
  const fits = opensWithNumbers(head) || (countStandsApart && opensWithNumbers(bare));
  return fits ? text.replace(COMMENT, '') : undefined;
}

/** Nothing but numbers and spaces to begin with, and more than the one column that a list of times has. */
function opensWithNumbers(text: string): boolean {
  const lines = text
    .trimStart()
    .slice(0, 1000)
    .split('\n', 20)
    .map((line) => line.trim().split(/\s+/));
  const isNumber = (word: string) => word.length < 40 && NUMBER.test(word);
  const opening = lines[0].length > 1 ? lines[0].slice(0, 20) : lines.slice(0, 3).flat();
  return (
    /^(0|[1-9]\d*)$/.test(opening[0]) &&
    opening.every(isNumber) &&
    // After its count, a list has callsigns or types.
    lines.slice(1, 4).filter((words) => words.some((word) => /^[a-z]+\d/i.test(word))).length < 2 &&
    lines.slice(0, 3).some((words) => words.length > 1)
  );
}

/** Reads Beasley's format: a count and a freeze time, then six figures and a matrix row for each aircraft. */
export function readOrLibrary(text: string, name: string, runways: Runway[]): Scenario {
  const words = /\S+/g;
  let position = 0;
  const refusal = (reason: string) => new InputError(`line ${lineAt(text, position)}: ${reason}`);
  const nextWord = () => {
    const found = words.exec(text);
    position = found?.index ?? position;
    return found?.[0];
  };
  const next = (what: string): number => {
    const word = nextWord();
    if (word === undefined)
      throw refusal(`the file ends before ${what}. Supply the rest, or correct the count on the first line.`);
    const number = word.length <= 40 && NUMBER.test(word) ? Number(word.replace(',', '.')) : NaN;
    if (!Number.isFinite(number)) throw refusal(`${quoted(word)} is not a number. Enter ${what}.`);
    return number;
  };
  /** A word of a few digits alone, as nearly all of a matrix is. It is read several times faster without a pattern. */
  const nextPlain = (): number | undefined => {
    let at = words.lastIndex;
    while (isBlank(text.charCodeAt(at))) at++;
    const start = at;
    let number = 0;
    for (let digit; (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++)
      number = 10 * number + digit;
    if (at - start > MOST_PLAIN_DIGITS || !isBlank(text.charCodeAt(at))) return undefined;
    position = start;
    words.lastIndex = at;
    return number;
  };

  const count = next('the number of aircraft');
  if (!Number.isInteger(count) || count < 0 || count > LIMITS.aircraftUnderPairMatrix)
    throw refusal(
      `the number of aircraft is ${count}. Give 0 to the limit of ${LIMITS.aircraftUnderPairMatrix}.`,
    );
  next('the freeze time');

  const aircraft: Aircraft[] = [];
  const matrix: number[][] = [];
  for (let nth = 1; nth <= count; nth++) {
    const whose = `of aircraft ${nth} of ${count}`;
    next(`the appearance time ${whose}`);
    aircraft.push({
      id: String(nth),
      earliest: next(`the earliest time ${whose}`),
      target: next(`the target time ${whose}`),
      latest: next(`the latest time ${whose}`),
      earlyPenalty: next(`the early penalty ${whose}`),
      latePenalty: next(`the late penalty ${whose}`),
    });
    const separation = `a separation ${whose}`;
    const row: number[] = [];
    while (row.length < count) row.push(nextPlain() ?? next(separation));
    matrix.push(row);
  }
  const extra = nextWord();
  if (extra !== undefined)
    throw refusal(
      `${quoted(extra)} follows the last of ${count} aircraft. Remove it, or correct the count on the first line.`,
    );
  return { ...SCENARIO_HEADER, name, runways, separation: { by: 'pair', matrix }, aircraft };
}
