// The whole answer to "why is it there?", from the far cause to the near one.
import type { ExplainedLanding } from '../engine/model/explain.ts';
import type { Overtaken } from '../engine/model/overtaken.ts';
import type { QueueCause } from '../engine/model/queue-cause.ts';
import type { Closure } from '../engine/model/scenario.ts';
import type { ClockFace } from './clock.ts';
import { showCost } from './costs.ts';
import { someOf } from './lists.ts';
import { named } from './names.ts';
import { movementsOf } from './operation-words.ts';
import { barredInWords } from './reasons.ts';

const nameOf = ({ callsign }: ExplainedLanding) => named('aircraft', callsign);

const ordinal = (place: number) =>
  `${place}${(Math.floor(place / 10) % 10 !== 1 && ['st', 'nd', 'rd'][(place % 10) - 1]) || 'th'}`;

/** "14th in the queue that the 07:22 closure of 27L began." */
export function queueInWords(cause: QueueCause, landing: ExplainedLanding, face: ClockFace): string {
  const { length, slowedBy, shut } = cause;
  const queue =
    landing.deviation > 0
      ? `${ordinal(length)} in ${lateQueue(cause, face)}`
      : `It goes early to make room: it is first of ${length} in ${earlyQueue(cause, face)}`;
  const slowed =
    slowedBy &&
    `The lower rate on ${named('runway', slowedBy.runway)} from ${face.short(slowedBy.spacing.from)} slows that queue.`;
  return [`${queue}.`, slowed, ...shut.map((barred) => barredInWords(barred, landing, face))]
    .filter(Boolean)
    .join(' ');
}

function lateQueue({ head, rule, slowedBy, shut }: QueueCause, face: ClockFace): string {
  const behind = `the queue behind ${nameOf(head)}`;
  switch (rule?.kind) {
    case 'closure':
      return `the queue that ${closureName(rule.closure, head, face)} began`;
    case 'frozen':
      return head.time < rule.until
        ? `${behind}, which is in the past that is frozen until ${face.short(rule.until)}`
        : `the queue that the freeze until ${face.short(rule.until)} began`;
    case 'pinned-time':
      return `${behind}, which is pinned at ${face.time(rule.time)}`;
    case 'window':
      return `${behind}, whose window opens at ${face.time(rule.time)}`;
    case 'shift':
      return `${behind}, which fair order keeps from passing ${nameOf(rule.passed)}`;
    default:
      return slowedBy || shut.length > 0
        ? `the queue that ${nameOf(head)} leads at ${face.time(head.time)}`
        : `a queue of plain demand, which ${nameOf(head)} leads at ${face.time(head.time)}`;
  }
}

function earlyQueue({ head, rule }: QueueCause, face: ClockFace): string {
  const ending = `a queue that ends with ${nameOf(head)}`;
  switch (rule?.kind) {
    case 'closure':
      return `a queue that must be gone before ${closureName(rule.closure, head, face)}`;
    case 'frozen':
    case 'pinned-time':
      return `${ending}, which is pinned at ${face.time(head.time)}`;
    case 'window':
      return `${ending}, whose window closes at ${face.time(rule.time)}`;
    case 'shift':
      return `${ending}, which fair order keeps ahead of ${nameOf(rule.passed)}`;
    default:
      return ending;
  }
}

const closureName = ({ from, operation }: Closure, { runway }: ExplainedLanding, face: ClockFace) =>
  `the ${face.zone ? `${face.short(from)} ` : ''}closure of ${named('runway', runway)}` +
  `${operation ? ` to ${movementsOf(operation)}` : ''}${face.zone ? '' : ` at ${from}`}`;

/** Who overtook a flight, and what that saves against the one schedule that the sentence describes. */
export function overtakenInWords({ by, inTurn }: Overtaken, unit?: string): string {
  const who = `Overtaken by ${someOf(by.map(nameOf))}, which ${by.length > 1 ? 'were' : 'was'} due after it.`;
  const other = `giving it ${nameOf(by[0])}’s place and retiming those behind`;
  if (!inTurn) return `${who} No saving is given, since simply ${other} would break a rule.`;
  const amount = showCost(Math.abs(inTurn.extraCost), { unit });
  const effect =
    amount === showCost(0, { unit })
      ? 'saves nothing'
      : inTurn.extraCost > 0
        ? `saves ${amount} in all`
        : `costs ${amount} more in all`;
  return `${who} That ${effect}, compared with ${other}.`;
}
