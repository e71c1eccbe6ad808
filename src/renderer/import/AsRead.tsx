import { clockFace } from '../../display/clock.ts';
import { hasTakeOffs, wordsFor } from '../../display/operation-words.ts';
import { callsignOf, type Draft } from '../../engine/model/scenario.ts';

const ROWS = 30;

/** The first aircraft as the desk will show them, so that a wrong guess is seen before it is taken. */
export function AsRead({ draft }: { draft: Draft }) {
  const face = clockFace(draft.clock);
  const [zone, per] = face.zone
    ? [` (${face.zone})`, `${draft.costUnit ? `, ${draft.costUnit}` : ''} / min`]
    : ['', ''];
  const time = (figure: number | string) => (typeof figure === 'number' ? face.time(figure) : figure);
  const penalty = (figure: number | string) =>
    typeof figure === 'number' ? String(Number((figure * (face.zone ? 60 : 1)).toPrecision(6))) : figure;
  const [showsOperation, showsRoute] = [hasTakeOffs(draft), Boolean(draft.routes?.length)];
  const lateOf = ({ latePenalty, lateSteps = [] }: Draft['aircraft'][number]) =>
    [latePenalty, ...lateSteps.map((step) => step.penalty)].map(penalty).join(', ');
  const headers = [
    'Callsign',
    'Type',
    'Class',
    ...(showsOperation ? ['Operation'] : []),
    ...(showsRoute ? ['Route'] : []),
    'Earliest',
    `Target${zone}`,
    'Latest',
    `Early${per}`,
    `Late${per}`,
    'Runways',
  ];
  return (
    <div className="import-table" role="region" aria-label="Aircraft as read" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headers.map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {draft.aircraft.slice(0, ROWS).map((plane) => (
            <tr key={plane.id} className={plane.excluded ? 'left-out' : undefined}>
              {[
                callsignOf(plane),
                plane.type,
                plane.class,
                ...(showsOperation ? [wordsFor(plane).flight] : []),
                ...(showsRoute ? [plane.route] : []),
                ...[plane.earliest, plane.target, plane.latest].map(time),
                penalty(plane.earlyPenalty),
                lateOf(plane),
                plane.excluded ? 'Left out' : plane.runways?.join(', ') || 'Any',
              ].map((text, at) => (
                <td key={at}>
                  <div className="truncate">{text}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
