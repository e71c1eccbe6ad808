// Under the marks: level labels, which say more as the zoom gives them room.
import { max } from 'd3';
import type { ClockFace } from '../../clock.ts';
import { type Caption, type Trace, trace, upright, within } from '../figures.ts';
import type { Lettering } from '../lettering.ts';
import { callsignStyle, toneOf } from '../marks.ts';
import { TONES } from '../pens.ts';
import type { ChartFlight } from '../picture.ts';
import { byPrecedence, LabelRoom, steppedScale } from '../precedence.ts';
import { lastAnswer } from '../remembered.ts';
import { ASCENT, LINE, textWidth } from '../text.ts';
import { furthestIn, placesIn, timeOf, usualGapOf } from '../tracks.ts';
import { delayOf, deviationOf } from '../wording.ts';
import { demandHeight } from './demand.ts';
import { type LaneParts, type LanesLayout, minutesAt } from './layout.ts';

const WORD_SPACE = 3;
const APART = 5;
/** No label is cut, so one longer than this is left to the tooltip. */
const LONGEST = 400;
/** A delay of this share of the worst comes with its callsign at any zoom. */
const GRAVE = 0.3;

interface Wording {
  /** After the callsign. */
  detail: string;
  width: number;
}

interface LabelCandidates {
  order: number[];
  /** For each flight: its callsign alone, with its delay, and with its class too. */
  wordings: Wording[][];
}

function wordingsOf(flight: ChartFlight, face: ClockFace): Wording[] {
  const delay = delayOf(flight, face);
  return ['', delay, `${flight.aircraft.class ?? ''} ${delay}`.trim()].map((detail) => ({
    detail,
    width: textWidth(flight.callsign) + (detail ? WORD_SPACE + textWidth(detail) : 0),
  }));
}

interface Zoom {
  scale: number;
  rows: number;
  minutes: number;
  furthest: number;
}

type Choice = (Wording & { row: number }) | undefined;

const lastCandidates = lastAnswer<LabelCandidates>();
const lastChoices = lastAnswer<Choice[]>();

/** Callsigns are given room first, and then their details. The closer the zoom, the smaller the delays that are spelled out. */
function choose(flights: ChartFlight[], { order, wordings }: LabelCandidates, zoom: Zoom): Choice[] {
  const { scale, rows, minutes } = zoom;
  const longest = Math.min(LONGEST, max(wordings, (each) => each[2].width) ?? 0) + APART;
  const room = new LabelRoom(flights.map(timeOf), scale, longest, rows);
  const sizes = flights.map((flight) => Math.abs(deviationOf(flight)));
  const levels = flights.map(() => -1);
  const raise = (at: number, level: number) => {
    const length = wordings[at][level].width + APART;
    if (levels[at] === level - 1 && length <= longest && room.claim(at, length)) levels[at] = level;
  };
  for (const at of order) {
    raise(at, 0);
    if (sizes[at] >= GRAVE * zoom.furthest) raise(at, 1);
  }
  for (const at of order) if (sizes[at] >= (1 - minutes) * GRAVE * zoom.furthest) raise(at, 1);
  if (minutes === 1) for (const at of order) raise(at, 2);
  return room.rows().map((row, at) => (row < 0 ? undefined : { ...wordings[at][levels[at]], row }));
}

/** Writes the labels, and returns the lines that lead to them. A line breaks off where it passes another label. */
export function writeLabels(
  flights: ChartFlight[],
  parts: LaneParts,
  layout: LanesLayout,
  lettering: Lettering,
  selection: ReadonlySet<string>,
): Trace[] {
  const { picture, plot, range, pixelOf } = layout;
  const [top, bottom] = parts.foot;
  const rows = Math.floor((bottom - top - demandHeight(parts, layout)) / LINE);
  if (rows <= 0) return [];
  const scale = steppedScale(layout.scale);
  const candidates = lastCandidates(flights, [selection], () => ({
    order: byPrecedence(flights, selection),
    wordings: flights.map((flight) => wordingsOf(flight, picture.face)),
  }));
  const minutes = minutesAt(scale * usualGapOf(picture));
  const zoom = { scale, rows, minutes, furthest: furthestIn(picture) };
  const choices = lastChoices(flights, [candidates, scale, rows], () => choose(flights, candidates, zoom));

  const [first, end] = placesIn(flights, range);
  const inView = flights.slice(first, end).flatMap((flight, at) => {
    const choice = choices[first + at];
    if (!choice) return [];
    const x = pixelOf(timeOf(flight));
    // At an edge of the plot a label slides inwards, if its neighbours let it.
    const left = within(x - choice.width / 2, plot.left + 2, plot.right - choice.width - 1);
    return { ...choice, flight, x, left, slid: left !== x - choice.width / 2 };
  });
  const written = inView
    .sort((a, b) => Number(a.slid) - Number(b.slid))
    .filter(({ flight, detail, left, row }) => {
      const [x, y] = [left + textWidth(flight.callsign), top + row * LINE + ASCENT];
      const style = callsignStyle(flight, selection);
      const colour = TONES[toneOf(flight)];
      const captions: Caption[] = detail
        ? [
            { ...style, text: flight.callsign, x, y, align: 'end' },
            { text: detail, x: x + WORD_SPACE, y, colour, part: 'detail', flight: flight.id },
          ]
        : [{ ...style, text: flight.callsign, x: (left + x) / 2, y, align: 'middle' }];
      return lettering.write(plot, ...captions);
    });

  const leaders = written.map(({ x, row }) => {
    const middle = Math.floor(x) + 0.5;
    let d = upright(middle, top - 2, top + 1);
    for (let above = 0; above < row; above++) {
      const covered = written.some(
        (other) => other.row === above && x > other.left && x < other.left + other.width,
      );
      d += upright(middle, top + (covered ? above + 1 : above) * LINE - 1, top + (above + 1) * LINE + 1.5);
    }
    return d;
  });
  return [trace('leader', leaders.join(''))];
}
