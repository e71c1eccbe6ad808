import { bisector, pointer, scaleLinear, type ScaleLinear } from 'd3';
import { type ReactNode, useRef } from 'react';
import type { SearchSample } from '../../engine/model/result.ts';
import { useSize } from '../chart/useSize.ts';
import { textWidth } from '../../display/chart/text.ts';

export interface Scales {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
}

interface Props {
  label: string;
  samples: SearchSample[];
  domain: [number, number];
  showValue: (value: number) => string;
  /** The sample under the pointer, if any. */
  attended?: SearchSample;
  onAttend: (sample?: SearchSample) => void;
  children: (scales: Scales) => ReactNode;
}

const byElapsed = bisector(({ elapsedMs }: SearchSample) => elapsedMs);

export const showElapsed = (ms: number): string => `${Number((ms / 1000).toFixed(ms < 1000 ? 3 : 1))} s`;

/** The frame of a plot over the time of a solve. */
export function TimePlot({ label, samples, domain, showValue, attended, onAttend, children }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const y = scaleLinear(domain, [height - 20, 8]);
  const values = y.ticks(Math.max(2, height / 60));
  const left = Math.max(0, ...values.map((value) => textWidth(showValue(value)))) + 8;
  const x = scaleLinear([0, Math.max(1, samples.at(-1)?.elapsedMs ?? 0)], [left, width - 16]);
  return (
    <div className="time-plot" ref={ref}>
      <svg
        {...{ width, height }}
        role="img"
        aria-label={label}
        onPointerMove={({ nativeEvent, currentTarget }) => {
          const after = byElapsed.right(samples, x.invert(pointer(nativeEvent, currentTarget)[0]));
          onAttend(samples[Math.max(0, after - 1)]);
        }}
        onPointerLeave={() => onAttend()}
      >
        {values.map((value) => (
          <g key={value} transform={`translate(0 ${Math.round(y(value)) + 0.5})`}>
            <path className="grid-line" d={`M${left} 0H${width - 16}`} />
            <text x={left - 6} y={4} textAnchor="end">
              {showValue(value)}
            </text>
          </g>
        ))}
        {x
          .ticks(width / 90)
          .filter(Number.isInteger)
          .map((ms) => (
            <text key={ms} x={x(ms)} y={height - 4} textAnchor="middle">
              {showElapsed(ms)}
            </text>
          ))}
        {width > 0 && children({ x, y })}
        {attended && <path className="cursor" d={`M${x(attended.elapsedMs)} 8V${height - 20}`} />}
      </svg>
    </div>
  );
}
