import { readTypedTime } from '../../display/clock-typing.ts';
import { type ClockFace, clockFace } from '../../display/clock.ts';
import { OPERATION_WORDS } from '../../display/operation-words.ts';
import { type Flaw, flawsOf } from '../../engine/model/flaws.ts';
import { callsignOf, CLASS_MATRICES, type Draft } from '../../engine/model/scenario.ts';
import { stepsReason } from '../aircraft/steps.ts';
import { rateForm } from '../runways/spacings.ts';
import { type GapCell, gapForm, isBetweenLandings } from '../separation/units.ts';

/** A blank pair matrix has millions of flaws, and nobody reads past these. */
export const MOST_MATRIX_FLAWS = 10_000;

const TIME_FIELDS = new Set<unknown>(['earliest', 'target', 'latest', 'time', 'from', 'to', 'frozenUntil']);

/** The draft's flaws in a planner's terms: clock times, callsigns, and penalties as they were typed. */
export function flawsInWindow(draft: Draft): Flaw[] {
  const face = clockFace(draft.clock);
  const flaws: Flaw[] = [];
  let inMatrix = 0;
  for (const flaw of flawsOf(draft)) {
    if (flaw.path[0] === 'separation' && ++inMatrix > MOST_MATRIX_FLAWS) continue;
    const reason = reasonInWindow(draft, flaw.path, face) ?? flaw.reason;
    flaws.push({
      path: flaw.path,
      place: placeInWindow(draft, flaw),
      reason: reason[0].toUpperCase() + reason.slice(1),
    });
  }
  return flaws;
}

/** Looks up the reason for a flaw by its path. */
export function reasonsByPath(flaws: Flaw[]): (...path: Flaw['path']) => string | undefined {
  const reasons = new Map(flaws.map(({ path, reason }) => [path.join(), reason]));
  return (...path) => reasons.get(path.join());
}

/** Why a runway, route or class cannot take this name. What refers to it would be lost, so it is refused and not just marked. */
export function nameRefusal(text: string, others: string[]): string | undefined {
  if (text.trim() === '') return 'Give it a name.';
  return others.includes(text.trim()) ? 'That name is taken.' : undefined;
}

/** The heads of the matrix's rows and columns. */
export const matrixNames = ({ separation, aircraft }: Draft): string[] =>
  separation.by === 'class' ? separation.classes : aircraft.map(callsignOf);

/** `Medium behind Heavy`, and once there are matrices for take-offs, `Medium take-off behind Heavy landing`. */
export function pairInWords(
  { separation }: Draft,
  { key, row, column }: GapCell,
  nameAt: (at: number) => string,
): string {
  const { leader, follower } = CLASS_MATRICES.find((matrix) => matrix.key === key)!;
  if (!CLASS_MATRICES.some((matrix) => matrix.key !== 'matrix' && matrix.key in separation))
    return `${nameAt(column)} behind ${nameAt(row)}`;
  return `${nameAt(column)} ${OPERATION_WORDS[follower].noun} behind ${nameAt(row)} ${OPERATION_WORDS[leader].noun}`;
}

function gapCellAt([part, name, row, column]: Flaw['path']): GapCell | undefined {
  const key = CLASS_MATRICES.find((matrix) => part === 'separation' && matrix.key === name)?.key;
  return key && typeof row === 'number' && typeof column === 'number' ? { key, row, column } : undefined;
}

const PLACES: Record<string, string> = { maxShift: 'fair order', frozenUntil: 'frozen until' };

function placeInWindow(draft: Draft, { path, place }: Flaw): string {
  const { aircraft, separation } = draft;
  const [part, at] = path;
  if (part === 'aircraft' && typeof at === 'number')
    return `${callsignOf(aircraft[at])}, ${path
      .slice(2)
      .join(' ')
      .replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`)}`;
  const cell = gapCellAt(path);
  if (!cell) return PLACES[part] ?? place;
  return pairInWords(draft, cell, (nth) =>
    separation.by === 'class' ? separation.classes[nth] : aircraft[nth] && callsignOf(aircraft[nth]),
  );
}

function reasonInWindow(draft: Draft, path: Flaw['path'], face: ClockFace): string | undefined {
  const field = path.at(-1)!;
  const owner = path
    .slice(0, -1)
    .reduce<Record<string, unknown>>((part, key) => part[key] as Record<string, unknown>, { ...draft });
  const value = owner[field];
  if (TIME_FIELDS.has(field) && typeof value === 'string') return unreadTime(value, face);

  const start = field === 'latest' ? owner.earliest : field === 'to' ? owner.from : undefined;
  if (typeof start === 'number' && typeof value === 'number' && value < start) {
    const remedy = face.zone ? 'Make it later, or add +1 for the next day.' : 'Make it the same or later.';
    return `${face.time(value)} is before the ${field === 'to' ? 'start' : 'earliest time'}, ${face.time(start)}. ${remedy}`;
  }
  if (String(field).endsWith('Penalty') && typeof value === 'number') {
    return value < 0
      ? 'A penalty cannot be negative. Enter 0 or more.'
      : 'This penalty is too large. Enter a smaller one.';
  }
  if (field === 'class' && !value && typeof owner.type === 'string' && draft.separation.by === 'class') {
    return `The class of type "${owner.type}" is not known. Choose one of: ${draft.separation.classes.slice(0, 20).join(', ')}.`;
  }
  if (field === 'lateSteps') {
    const { lateSteps = [], latePenalty } = draft.aircraft[Number(path[1])];
    return stepsReason(lateSteps, latePenalty, face);
  }
  if (typeof value !== 'string') return undefined;
  if (field === 'gap' && path[2] === 'spacings' && face.zone) return rateForm(value);
  if (field === 'maxShift')
    return `"${value}" is not a number of places. Enter one, such as 3, or leave it blank.`;
  const cell = gapCellAt(path);
  if (cell && value === '') return 'It is blank, and a blank is never zero. Enter the gap.';
  if (!face.zone || value === '') return undefined;
  if (cell) return `"${value}" is not a gap. ${gapForm(isBetweenLandings(draft, cell))}`;
  const orWord = path[0] === 'operationGaps' ? ' "separation" stands for the two flights’ separation.' : '';
  if (field === 'gap') return `"${value}" is not a gap. ${gapForm(false)}${orWord}`;
  return undefined;
}

function unreadTime(text: string, { zone, read }: ClockFace): string {
  const remedy = zone ? 'Type it as 7:05, 0705 or 07:05:30.' : 'Type a whole number.';
  if (text === '') return `The time is blank. ${remedy}`;
  if (zone && readTypedTime(text)) {
    return read(text) === undefined
      ? `The clocks in ${zone} skip ${text} on this date. Type a time before or after the change.`
      : `"${text}" did not exist when it was typed. Type it again, with +1 for the next day.`;
  }
  return `"${text}" is not a time. ${remedy}`;
}
