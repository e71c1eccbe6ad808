import { readTypedTime } from '../../display/clock-typing.ts';
import { type ClockFace, clockFace } from '../../display/clock.ts';
import { type Flaw, flawsOf } from '../../engine/model/flaws.ts';
import { callsignOf, type Draft } from '../../engine/model/scenario.ts';

/** A blank pair matrix has millions of flaws, and nobody reads past these. */
export const MOST_MATRIX_FLAWS = 10_000;

const TIME_FIELDS = new Set<unknown>(['earliest', 'target', 'latest', 'time', 'from', 'to']);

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

/** Why a runway or class cannot take this name. What refers to it would be lost, so it is refused and not just marked. */
export function nameRefusal(text: string, others: string[]): string | undefined {
  if (text.trim() === '') return 'Give it a name.';
  return others.includes(text.trim()) ? 'That name is taken.' : undefined;
}

/** The heads of the matrix's rows and columns. */
export const matrixNames = ({ separation, aircraft }: Draft): string[] =>
  separation.by === 'class' ? separation.classes : aircraft.map(callsignOf);

function placeInWindow({ aircraft, separation }: Draft, { path, place }: Flaw): string {
  const [part, at, leader, follower] = path;
  if (part === 'aircraft' && typeof at === 'number')
    return `${callsignOf(aircraft[at])}, ${path.slice(2).join(' ').replace('Penalty', ' penalty')}`;
  if (at !== 'matrix' || typeof leader !== 'number' || typeof follower !== 'number') return place;
  const name = (nth: number) =>
    separation.by === 'class' ? separation.classes[nth] : aircraft[nth] && callsignOf(aircraft[nth]);
  return `${name(follower)} behind ${name(leader)}`;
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
  if (path[1] === 'matrix' && value === '') return 'It is blank, and a blank is never zero. Enter the gap.';
  if (path[1] === 'matrix' && typeof value === 'string' && face.zone)
    return `"${value}" is not a gap. Type it in seconds, or as 3:00, 3 min or 5 NM.`;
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
