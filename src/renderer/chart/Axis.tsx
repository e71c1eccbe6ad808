import type { ClockFace } from '../../display/clock.ts';
import { ticksBetween } from '../../display/ticks.ts';
import { AXIS_HEIGHT, GUTTER_COLUMNS, type Layout } from './layout.ts';
import { contains, lengthOf } from '../../display/chart/range.ts';
import { textWidth } from '../../display/chart/text.ts';

interface Props {
  layout: Layout;
  face: ClockFace;
}

const headingsOf = (hasTakeOffs: boolean) => ({
  runway: [{ text: 'Runway', x: GUTTER_COLUMNS.name }],
  aircraft: [
    { text: 'Flight', x: GUTTER_COLUMNS.name },
    { text: hasTakeOffs ? 'Time' : 'Lands', x: GUTTER_COLUMNS.time },
    { text: 'Rwy', x: GUTTER_COLUMNS.runway },
  ],
});

function ticksOf({ layout: { range, width, left }, face }: Props) {
  const apart = Math.max(face.zone ? 76 : 48, textWidth(face.short(Math.round(range[1]))) + 16);
  return ticksBetween(face, ...range, (lengthOf(range) * apart) / Math.max(1, width - left));
}

export function GridLines(props: Props) {
  const { x, height } = props.layout;
  const lines = ticksOf(props).map(({ time }) => `M${Math.round(x(time)) + 0.5} 0V${height}`);
  return <path className="grid-line" d={lines.join('')} />;
}

/** `flagged` is a time to spell out in full, such as the selected landing's. */
export function Axis({ flagged, hasTakeOffs, ...props }: Props & { flagged?: number; hasTakeOffs: boolean }) {
  const { layout } = props;
  const { x, left, width, range } = layout;
  const flag = flagged !== undefined && contains(range, flagged) ? flagOf(flagged, props) : undefined;
  const ticks = ticksOf(props).filter(({ time, label }) => {
    const [from, to] = [x(time) - textWidth(label) / 2, x(time) + textWidth(label) / 2];
    return from >= left && to <= width && !(flag && from < flag.to && to > flag.from);
  });
  return (
    <g className="axis" aria-hidden>
      <rect className="backing" width={width} height={AXIS_HEIGHT} />
      <path className="rule" d={`M0 ${AXIS_HEIGHT - 0.5}H${width}`} />
      {headingsOf(hasTakeOffs)[layout.mode].map(({ text, ...at }) => (
        <text key={text} className="heading" y={16} {...at}>
          {text}
        </text>
      ))}
      {ticks.map(({ time, label, midnight }) => (
        <text key={time} className={midnight ? 'tick midnight' : 'tick'} x={Math.round(x(time))} y={16}>
          {label}
        </text>
      ))}
      {flag && (
        <g className="flag">
          <rect x={flag.from} y={3} width={flag.to - flag.from} height={18} rx={4} />
          <text x={(flag.from + flag.to) / 2} y={16}>
            {flag.text}
          </text>
        </g>
      )}
    </g>
  );
}

function flagOf(time: number, { layout, face }: Props) {
  const text = face.time(time);
  const width = textWidth(text) + 8;
  const from = Math.max(layout.left, Math.min(layout.width - width, layout.x(time) - width / 2));
  return { text, from, to: from + width };
}
