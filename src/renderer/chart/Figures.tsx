// The drawing of the chart, as elements.
import { memo, type CSSProperties } from 'react';
import type { Caption, Figure, Trace } from '../../display/chart/figures.ts';
import { type Colour, penOf } from '../../display/chart/pens.ts';

const themed = (colour: Colour | undefined) => colour && `var(--${colour})`;

const inks = new Map<string, CSSProperties>();

/** A style object that stays the same costs React nothing to compare. */
function inkOf({ pen, tone }: Trace) {
  const key = `${pen} ${tone}`;
  if (!inks.has(key)) {
    const { fill, stroke, width, dash, opacity, crisp } = penOf(pen, tone);
    const style = {
      fill: themed(fill) ?? 'none',
      stroke: themed(stroke),
      strokeWidth: width,
      strokeDasharray: dash?.join(' '),
      fillOpacity: opacity,
      strokeOpacity: opacity,
      shapeRendering: crisp ? ('crispEdges' as const) : undefined,
    };
    inks.set(key, style);
  }
  return inks.get(key)!;
}

function elementOf(figure: Figure, at: number) {
  const { name, part } = figure;
  if (figure.kind === 'cluster')
    return (
      <g key={`group ${figure.key}`} className={part} role={name && 'group'} aria-label={name}>
        {figure.figures.map(elementOf)}
      </g>
    );
  const { d, pen, tone, presence = 1, flight } = figure;
  if (d === '') return null;
  const style = inkOf(figure);
  // Unlike `opacity`, these need no layer of their own.
  const faded = presence * Number(style.fillOpacity ?? 1);
  return (
    <path
      key={flight === undefined ? at : `flight ${flight}`}
      className={`${pen} ${tone ?? ''} ${part ?? ''}`}
      style={presence === 1 ? style : { ...style, fillOpacity: faded, strokeOpacity: faded }}
      d={d}
      role={name && 'img'}
      aria-label={name}
      data-id={flight}
    />
  );
}

export const Figures = memo(function Figures({ figures }: { figures: Figure[] }) {
  return <g>{figures.map(elementOf)}</g>;
});

/**
 * Setting type costs more than moving it. So an element keeps its text from frame to frame, and a pan moves the
 * flights' labels as one, by `drift`.
 */
export const Captions = memo(function Captions({ captions, drift }: { captions: Caption[]; drift: number }) {
  const seen = new Map<string, number>();
  const textOf = ({ text, x, y, align, colour, bold, part, flight }: Caption) => {
    const name = `${part} ${flight} ${text}`;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return (
      <text
        key={`${seen.get(name)} ${name}`}
        className={part}
        x={Math.round(flight === undefined ? x : x - drift)}
        y={Math.round(y)}
        textAnchor={align}
        fill={themed(colour)}
        fontWeight={bold ? 600 : undefined}
      >
        {text}
      </text>
    );
  };
  return (
    <g aria-hidden>
      {captions.filter(({ flight }) => flight === undefined).map(textOf)}
      <g transform={`translate(${Math.round(drift)})`}>
        {captions.filter(({ flight }) => flight !== undefined).map(textOf)}
      </g>
    </g>
  );
});
