import { DAY } from '../../display/clock-zone.ts';
import { clockFace, NO_DATE } from '../../display/clock.ts';
import { InputError } from '../../engine/model/flaws.ts';
import type { Clock, Scenario } from '../../engine/model/scenario.ts';
import type { Findings } from '../findings.ts';
import { anchorsOf } from '../time/reader.ts';

const middleOf = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0;

/** Turns the times of a list, which count by its own clock, into the scenario's. */
export function rebaser(
  own: Clock | undefined,
  targets: number[],
  { clock, aircraft }: Scenario,
  found: Findings,
): (time: number) => number {
  if (own && !clock)
    throw new InputError(
      "the times are clock times, and the scenario's are plain numbers. Give plain numbers.",
    );
  if (!own && clock)
    found.note("The times are plain numbers, and were read as seconds from the scenario's origin.");
  if (!own || !clock) return (time) => time;
  const [from, to] = [clockFace({ ...own, zone: clock.zone }), clockFace(clock)];
  if ((clockFace(own).date === NO_DATE) === (to.date === NO_DATE))
    return (time) => time + anchorsOf(own).origin - anchorsOf(clock).origin;

  found.note('Only one of the list and the scenario has a date, so they were taken to be of the same day.');
  const traffic = to.reading(middleOf(aircraft.map(({ target }) => target)));
  const days = Math.round((traffic - from.reading(middleOf(targets))) / DAY);
  return (time) => {
    const [moment] = to.timesReading(from.reading(time) + days * DAY);
    if (moment !== undefined) return moment;
    throw new InputError(`the clocks skip ${from.short(time)} on the scenario's date. Correct it.`);
  };
}
