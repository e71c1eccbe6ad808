import { type BarredRunway, type ExplainedLanding, queueOf, type ShiftHold } from './explain.ts';
import { type Breach, breachesOf } from './rules.ts';
import { dueTimeOf, type Scenario, type Spacing } from './scenario.ts';

/** What lies at the far end of the flights that hold a landing. */
export interface QueueCause {
  /** How many there are from the head to this landing, both counted. */
  length: number;
  /** For a landing that goes early, the last of those that press it forward. */
  head: ExplainedLanding;
  /** The rule that holds the head. Without one, the queue is plain demand. */
  rule?: Breach | ShiftHold;
  /** A lower rate that sets a gap in the queue. */
  slowedBy?: { runway: string; spacing: Spacing };
  /** Other runways that were shut to the flight while it waited. */
  shut: BarredRunway[];
}

/** Undefined unless another flight is the first thing that holds the landing. */
export function queueCauseOf(scenario: Scenario, landing: ExplainedLanding): QueueCause | undefined {
  const queue = queueOf(landing);
  const head = queue.at(-1);
  if (!head) return undefined;
  const [slowedBy] = [landing, ...queue.slice(0, -1)].flatMap(({ runway, holds: [hold] }) =>
    'rule' in hold && hold.rule === 'spacing' ? { runway, spacing: hold.spacing } : [],
  );
  return {
    length: queue.length + 1,
    head,
    rule: ruleAtHead(scenario, head, Math.sign(landing.deviation)),
    slowedBy,
    shut: landing.deviation > 0 ? shutWhileWaiting(scenario, landing) : [],
  };
}

function ruleAtHead(scenario: Scenario, head: ExplainedLanding, side: number): QueueCause['rule'] {
  const { aircraft, runway, time, deviation, holds } = head;
  // A pin holds even a flight that is on target. One in the frozen past is part of the freeze.
  const pin = breachesOf(scenario, aircraft, { runway, time: time - side }).find(
    ({ kind }) => kind === 'pinned-time',
  );
  if (pin)
    return (
      breachesOf(scenario, { ...aircraft, pin: undefined }, head).find(({ kind }) => kind === 'frozen') ?? pin
    );
  return Math.sign(deviation) === side
    ? (holds.find((hold) => !('other' in hold)) as QueueCause['rule'])
    : undefined;
}

function shutWhileWaiting(
  scenario: Scenario,
  { aircraft, runway: own, time }: ExplainedLanding,
): BarredRunway[] {
  const due = dueTimeOf(aircraft);
  return scenario.runways.flatMap(({ id: runway, closures = [] }) => {
    if (runway === own) return [];
    const moments = [due, ...closures.map(({ from }) => from).filter((from) => due < from && from <= time)];
    const breaches = moments.flatMap((moment) => breachesOf(scenario, aircraft, { runway, time: moment }));
    // A runway that the flight could not have used anyway is no cause.
    if (breaches.some(({ kind }) => kind === 'barred-runway' || kind === 'pinned-runway')) return [];
    const breach = breaches.find((one) => one.kind === 'runway-mode' || one.kind === 'closure');
    return breach ? [{ runway, breach }] : [];
  });
}
