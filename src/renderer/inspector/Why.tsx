import { useMemo } from 'react';
import type { Picture } from '../../display/chart/picture.ts';
import { placeInWords } from '../../display/chart/wording.ts';
import { reasonFor, remarksOn } from '../../display/reasons.ts';
import { overtakenInWords, queueInWords } from '../../display/why.ts';
import { type ExplainedLanding, flightBehind } from '../../engine/model/explain.ts';
import { overtakenOf } from '../../engine/model/overtaken.ts';
import { queueCauseOf } from '../../engine/model/queue-cause.ts';
import { useDesk } from '../state/store.ts';
import { FlightList } from './FlightList.tsx';

/** For a landing of the schedule on the desk, while that is up to date. */
export function Why({ landing, picture }: { landing: ExplainedLanding; picture: Picture }) {
  const { face, schedule, costUnit } = picture;
  const scenario = useDesk(({ shown }) => shown?.scenario);
  const [cause, overtaken] = useMemo(
    () => [scenario && queueCauseOf(scenario, landing), scenario && overtakenOf(scenario, schedule, landing)],
    [scenario, schedule, landing],
  );
  const queue = cause && queueInWords(cause, landing, face);
  const holders = new Set([...landing.holds.map(flightBehind), cause?.head].filter((other) => !!other));
  return (
    <>
      {queue && <p>{queue}</p>}
      <p>{reasonFor(landing, face)}</p>
      {overtaken && <p>{overtakenInWords(overtaken, costUnit)}</p>}
      {remarksOn(landing, face, costUnit)
        .filter((remark) => !queue?.includes(remark))
        .map((remark) => (
          <p key={remark} className="muted">
            {remark}
          </p>
        ))}
      {holders.size > 0 && (
        <FlightList
          label="Held by"
          flights={[...holders].map((other) => ({ ...other, detail: placeInWords(other, face) }))}
        />
      )}
    </>
  );
}
