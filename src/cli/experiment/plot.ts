import type { StudyFindings, SettingOutcome } from '../../engine/experiments/run.ts';
import { captionOf, keyOf, MARKS } from './tables.ts';

const WIDTH = 960;
const PANEL_HEIGHT = 330;
const PLOT = { left: 52, right: WIDTH - 20, top: 84, bottom: 264 };
const WIDEST_BAR = 26;
const LEGEND_STEP = 150;
/** Okabe and Ito's palette, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];

const heightOf = (reliability: number) => PLOT.bottom - reliability * (PLOT.bottom - PLOT.top);

/** A bar chart for each study, one above the other. It holds none of the user's text, so nothing needs escaping. */
export function plotOf(all: readonly StudyFindings[]): string {
  const height = all.length * PANEL_HEIGHT;
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${height}`,
  };
  const svg = tag(
    'svg',
    { ...frame, 'font-family': 'sans-serif', 'font-size': 12, fill: '#222', role: 'img' },
    [
      tag('title', {}, 'Reliability of the GA, by problem and setting'),
      tag('rect', { width: WIDTH, height, fill: '#fff' }),
      ...all.map((findings, at) =>
        tag('g', { transform: `translate(0 ${at * PANEL_HEIGHT})` }, panel(findings)),
      ),
    ],
  );
  return `${svg}\n`;
}

function panel(findings: StudyFindings): string[] {
  const { title, rows } = findings;
  const slot = (PLOT.right - PLOT.left) / rows.length;
  return [
    tag('text', { x: PLOT.left, y: 28, 'font-size': 15, 'font-weight': 'bold' }, title),
    ...rows[0].outcomes.flatMap(({ setting }, at) => [
      tag('rect', { x: PLOT.left + at * LEGEND_STEP, y: 42, width: 11, height: 11, fill: COLOURS[at] }),
      tag('text', { x: PLOT.left + at * LEGEND_STEP + 16, y: 52 }, setting),
    ]),
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((level) => [
      tag('path', { d: `M${PLOT.left} ${heightOf(level)}H${PLOT.right}`, stroke: level ? '#ddd' : '#888' }),
      tag('text', { x: PLOT.left - 8, y: heightOf(level) + 4, 'text-anchor': 'end' }, level.toFixed(2)),
    ]),
    ...rows.flatMap(({ problem, outcomes }, at) =>
      bars(problem, outcomes, PLOT.left + (at + 0.5) * slot, slot),
    ),
    tag(
      'text',
      { x: PLOT.left, y: PLOT.bottom + 44, fill: '#555' },
      `${captionOf(findings)} ${keyOf(findings)}`,
    ),
  ];
}

function bars(problem: string, outcomes: SettingOutcome[], centre: number, slot: number): string[] {
  const width = Math.min(WIDEST_BAR, (0.8 * slot) / outcomes.length);
  const label = (x: number, y: number, text: string) => tag('text', { x, y, 'text-anchor': 'middle' }, text);
  return [
    label(centre, PLOT.bottom + 18, problem),
    ...outcomes.flatMap(({ setting, reliability, test }, at) => {
      const x = centre + (at - outcomes.length / 2) * width;
      const y = heightOf(reliability);
      const tip = tag('title', {}, `${problem}, ${setting}: ${reliability.toFixed(3)}`);
      const bar = tag('rect', { x, y, width: width - 1, height: PLOT.bottom - y, fill: COLOURS[at] }, tip);
      return test ? [bar, label(x + (width - 1) / 2, y - 4, MARKS[test.verdict])] : [bar];
    }),
  ];
}

function tag(
  name: string,
  attributes: Record<string, string | number>,
  content: string | string[] = '',
): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(1)) : value}"`,
  );
  const inside = typeof content === 'string' ? content : `\n${content.join('\n')}\n`;
  return `<${name}${written.join('')}>${inside}</${name}>`;
}
