import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useMove } from '../overrule/useMove.ts';

import { AircraftRows, RowNames } from './AircraftRows.tsx';
import { Axis, GridLines } from './Axis.tsx';
import { CausePeriod } from './CausePeriod.tsx';
import { Emphasis } from './Emphasis.tsx';
import { chartKeys } from './keys.ts';
import { FrozenPast, Patterns } from './periods.tsx';
import type { ChartFlight, Picture } from './picture.ts';
import { LaneNames, RunwayLanes } from './RunwayLanes.tsx';

import { refusalInWords } from '../../display/reasons.ts';
import { FlightTip, MoveTip } from './Tip.tsx';
import { usePanZoom } from './usePanZoom.ts';
import { usePointer } from './usePointer.ts';
import type { Viewport } from './useViewport.ts';
import { describeFlight, placeInWords } from './wording.ts';

interface Props {
  picture: Picture;
  viewport: Viewport;
  selection: ReadonlySet<string>;
  inHand?: ChartFlight;
  scroller: RefObject<HTMLDivElement | null>;
  /** Told whether the keyboard is in use here. */
  onKeyboard: (inUse: boolean) => void;
}

/** One SVG the size of the pane, which draws only what is in view. An empty box below it makes the scroll bar. */
export function Plot({ picture, viewport, selection, inHand, scroller, onKeyboard }: Props) {
  const { layout, scrollTop, overflow } = viewport;
  const { width, height, left, mode } = layout;
  const { face, stale, frozenUntil, costUnit } = picture;
  const svg = useRef<SVGSVGElement>(null);
  const mover = useMove();
  const { move } = mover;
  const { handlers, hover, endHover } = usePointer(picture, viewport, mover);
  usePanZoom(svg, viewport);

  useLayoutEffect(() => {
    if (Math.abs(scroller.current!.scrollTop - scrollTop) >= 1)
      scroller.current!.scrollTo({ top: scrollTop });
  }, [scroller, scrollTop]);
  const revealInHand = useEffectEvent(() => inHand && !move && viewport.reveal(inHand));
  useEffect(() => void revealInHand(), [inHand?.id]);

  const tracks = { picture, layout, selection };
  const [Tracks, Names] = mode === 'runway' ? [RunwayLanes, LaneNames] : [AircraftRows, RowNames];
  const refused = move?.refusal ? refusalInWords(move.refusal, { ...move.flight, ...move.place }, face) : '';
  const moving = move && `${placeInWords(move.place, face)}. ${refused}`;
  return (
    <div className="plot-frame">
      <div
        ref={scroller}
        className={stale ? 'plot stale' : 'plot'}
        role="application"
        aria-label={`Gantt chart, by ${mode}`}
        aria-describedby="chart-keys"
        tabIndex={0}
        onKeyDown={chartKeys(picture, viewport, mover, inHand)}
        onKeyUp={() => onKeyboard(true)}
        onBlur={() => {
          mover.commit();
          onKeyboard(false);
        }}
        onWheelCapture={endHover}
        onKeyDownCapture={endHover}
        onScroll={({ currentTarget }) => {
          if (Math.abs(currentTarget.scrollTop - scrollTop) >= 1) viewport.scrollTo(currentTarget.scrollTop);
        }}
      >
        <svg
          ref={svg}
          role="presentation"
          {...{ width, height }}
          {...handlers}
          cursor={move ? 'grabbing' : hover?.onMark ? 'grab' : undefined}
        >
          <Patterns />
          <GridLines {...{ layout, face }} />
          <Tracks {...tracks} />
          {frozenUntil !== undefined && <FrozenPast until={frozenUntil} {...{ layout, face }} />}
          <CausePeriod layout={layout} />
          <Emphasis {...tracks} attended={move?.flight ?? hover?.flight ?? inHand} move={move} />
          <rect className="backing" width={left} height={height} />
          <Names {...tracks} />
          <path className="rule" d={`M${left - 0.5} 0V${height}`} />
          <Axis
            {...{ layout, face }}
            hasTakeOffs={picture.hasTakeOffs}
            flagged={(move ?? inHand)?.place?.time}
          />
        </svg>
        <div style={{ height: overflow }} />
      </div>
      <div className="plot-outline" />
      {move ? (
        <MoveTip {...{ move, face, layout }} at={layout.pointOf(move.flight, move.place)} />
      ) : (
        hover && <FlightTip flight={hover.flight} at={hover.at} {...{ face, stale, layout, costUnit }} />
      )}
      <p className="visually-hidden" aria-live="polite">
        {moving ?? (inHand && describeFlight(inHand, face))}
      </p>
    </div>
  );
}
