import type { DropRefusal } from '../engine/model/drop.ts';
import type { ExplainedLanding, Hold } from '../engine/model/explain.ts';
import type { Breach } from '../engine/model/rules.ts';
import { callsignOf } from '../engine/model/scenario.ts';
import type { ClockFace } from './clock.ts';
import { named } from './names.ts';

/** Why a landing is where it is, in a sentence or a few. */
export function reasonFor(landing: ExplainedLanding, face: ClockFace): string {
  if (landing.holds.length > 0)
    return landing.holds.map((hold) => holdInWords(hold, landing.runway, face)).join(' ');
  if (landing.deviation === 0) return 'On target.';
  const [side, direction] = landing.deviation > 0 ? ['late', 'earlier'] : ['early', 'later'];
  return landing.cost === 0
    ? `Nothing holds it: landing ${side} costs it nothing.`
    : `Nothing holds it: it could land ${direction}, at less cost.`;
}

/** What holds a landing, in a word or two. */
export function holderOf(hold: Hold): string {
  return 'other' in hold ? hold.other.callsign : HOLDERS[hold.kind];
}

const HOLDERS: Record<Breach['kind'], string> = {
  window: 'Its window',
  'unknown-runway': 'Its runways',
  'barred-runway': 'Its runways',
  'runway-mode': 'Its runways',
  closure: 'A closure',
  frozen: 'The freeze',
  'pinned-time': 'Its pin',
  'pinned-runway': 'Its pin',
};

/** Why a landing cannot be dropped on this runway. */
export function refusalInWords(refusal: DropRefusal, runway: string, face: ClockFace): string {
  if (refusal.kind !== 'pin-in-the-way') return ruleInWords(refusal, runway, face);
  const { other, otherTime, behind, gap, required } = refusal;
  return (
    `It would land ${face.gap(gap)} ${behind ? 'behind' : 'ahead of'} ${named('aircraft', callsignOf(other))}, ` +
    `which is pinned at ${face.time(otherTime)}, and needs ${face.gap(required)}.`
  );
}

function holdInWords(hold: Hold, runway: string, face: ClockFace): string {
  if (!('other' in hold)) return ruleInWords(hold, runway, face);
  const { other } = hold;
  const where = other.runway === runway ? '' : `, on dependent runway ${other.runway}`;
  const side = hold.kind === 'leader' ? 'behind' : 'ahead of';
  return `Must stay ${face.gap(hold.gap)} ${side} ${named('aircraft', other.callsign)}${where}.`;
}

function ruleInWords(breach: Breach, runway: string, face: ClockFace): string {
  switch (breach.kind) {
    case 'window':
      return `Its window ${breach.edge === 'earliest' ? 'opens' : 'closes'} at ${face.time(breach.time)}.`;
    case 'unknown-runway':
    case 'barred-runway':
    case 'runway-mode':
      return `It may use only ${breach.allowed.join(', ')}.`;
    case 'closure':
      return `Runway ${runway} is closed from ${face.time(breach.closure.from)} to ${face.time(breach.closure.to)}.`;
    case 'frozen':
      return `The plan is frozen until ${face.time(breach.until)}.`;
    case 'pinned-time':
      return `Pinned at ${face.time(breach.time)}.`;
    case 'pinned-runway':
      return `Pinned to ${named('runway', breach.runway)}.`;
  }
}
