import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef } from 'react';
import { drawChart, hitIn } from '../../display/chart/drawing.ts';
import { emphasisOf } from '../../display/chart/emphasis.ts';
import type { Point } from '../../display/chart/figures.ts';
import type { ChartFlight } from '../../display/chart/picture.ts';
import { CHART_TEXT_SIZE } from '../../display/chart/text.ts';
import { describeFlight, placeInWords } from '../../display/chart/wording.ts';
import { refusalInWords } from '../../display/reasons.ts';
import { useMove } from '../overrule/useMove.ts';
import { Captions, Figures } from './Figures.tsx';
import { chartKeys } from './keys.ts';
import { FlightTip, MoveTip } from './Tip.tsx';
import { usePanZoom } from './usePanZoom.ts';
import { usePointer } from './usePointer.ts';
import type { Viewport } from './useViewport.ts';

/** Keeps coordinates small enough to be exact. */
const DRIFT_SPAN = 8192;

interface Props {
  viewport: Viewport;
  selection: ReadonlySet<string>;
  inHand?: ChartFlight;
  scroller: RefObject<HTMLDivElement | null>;
  /** Told whether the keyboard is in use here. */
  onKeyboard: (inUse: boolean) => void;
}

/** One SVG the size of the pane, which draws only what is in view. An empty box below it makes the scroll bar. */
export function Plot({ viewport, selection, inHand, scroller, onKeyboard }: Props) {
  const { layout, scrollTop, overflow } = viewport;
  const { picture, width, height, mode } = layout;
  const { face, stale, costUnit } = picture;
  const svg = useRef<SVGSVGElement>(null);
  const mover = useMove();
  const { move } = mover;
  const [time, callsign] = [(move ?? inHand)?.place?.time, (move?.flight ?? inHand)?.callsign ?? ''];
  const drawing = useMemo(
    () => drawChart(layout, selection, time === undefined ? undefined : { time, callsign }),
    [layout, selection, time, callsign],
  );
  const hitAt = (point: Point) => hitIn(layout, drawing, point);
  const { handlers, hover, endHover } = usePointer(viewport, hitAt, mover);
  usePanZoom(svg, viewport, hitAt);

  useLayoutEffect(() => {
    if (Math.abs(scroller.current!.scrollTop - scrollTop) >= 1)
      scroller.current!.scrollTo({ top: scrollTop });
  }, [scroller, scrollTop]);
  // In a chart that is not measured yet every row seems out of view, and revealing one would end the fitting.
  const isMeasured = layout.height > 0;
  const revealInHand = useEffectEvent(() => isMeasured && inHand && !move && viewport.reveal(inHand));
  useEffect(() => void revealInHand(), [inHand?.id, isMeasured]);

  const obstacle = move?.refusal?.kind === 'pin-in-the-way' ? move.refusal.other.id : undefined;
  const emphasis = emphasisOf(layout, {
    selection,
    attended: move?.flight ?? hover?.flight ?? inHand,
    move: move && { place: move.place, refused: !!move.refusal, obstacle },
  });
  const refused = move?.refusal ? refusalInWords(move.refusal, { ...move.flight, ...move.place }, face) : '';
  const moving = move && `${placeInWords(move.place, face)}. ${refused}`;
  return (
    <div className="plot-frame">
      <div
        ref={scroller}
        className={stale ? 'plot stale' : 'plot'}
        role="application"
        aria-label={`Gantt chart, ${mode === 'ladder' ? 'as a ladder' : `by ${mode}`}`}
        aria-describedby="chart-keys"
        tabIndex={0}
        onKeyDown={chartKeys(viewport, mover, inHand)}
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
          fontSize={CHART_TEXT_SIZE}
          {...{ width, height }}
          {...handlers}
          cursor={move ? 'grabbing' : hover?.onMark ? 'grab' : undefined}
        >
          <Figures figures={drawing.traffic} />
          <Figures figures={emphasis} />
          <Figures figures={drawing.frame} />
          <Captions
            captions={drawing.captions}
            drift={mode === 'runway' ? layout.pixelOf(0) % DRIFT_SPAN : 0}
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
