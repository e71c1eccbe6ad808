import type { WakeScheme } from './scenario.ts';

// Checked against public transcriptions, not the regulations themselves: starting points to edit.

export interface WakeClass {
  letter: string;
  name: string;
  /** Our own starting assumption. */
  speedKt: number;
  /** The ICAO category of most of its types. */
  icao: string;
}

export interface WakeTable {
  title: string;
  source: string;
  /** The heaviest first. */
  classes: WakeClass[];
  unit: 'nm' | 's';
  /** Rows lead, columns follow. Null means the radar minimum, never zero. */
  minima: (number | null)[][];
  /** Seconds between take-offs from the full length. Null means no wake gap. A scheme without them takes ICAO's. */
  takeOffs?: (number | null)[][];
}

const sized =
  (speedKt: number, usualIcao: string) =>
  (letter: string, name: string, icao = usualIcao): WakeClass => ({ letter, name, speedKt, icao });
const [heavy, medium, light] = [sized(150, 'H'), sized(140, 'M'), sized(120, 'L')];
const _ = null;

export const WAKE_TABLES: Record<WakeScheme, WakeTable> = {
  icao: {
    title: 'ICAO',
    source: "ICAO wake turbulence categories, with the EU's 6 NM for a Heavy behind a Super",
    classes: [heavy('J', 'Super', 'J'), heavy('H', 'Heavy'), medium('M', 'Medium'), light('L', 'Light')],
    unit: 'nm',
    minima: [
      [_, 6, 7, 8],
      [_, 4, 5, 6],
      [_, _, _, 5],
      [_, _, _, _],
    ],
    takeOffs: [
      [_, 120, 180, 180],
      [_, _, 120, 120],
      [_, _, _, 120],
      [_, _, _, _],
    ],
  },
  'recat-eu': {
    title: 'RECAT-EU',
    source: 'EUROCONTROL RECAT-EU, edition 2.0',
    classes: [
      heavy('A', 'Super Heavy', 'J'),
      heavy('B', 'Upper Heavy'),
      heavy('C', 'Lower Heavy'),
      medium('D', 'Upper Medium'),
      medium('E', 'Lower Medium'),
      light('F', 'Light'),
    ],
    unit: 'nm',
    minima: [
      [3, 4, 5, 5, 6, 8],
      [_, 3, 4, 4, 5, 7],
      [_, _, 3, 3, 4, 6],
      [_, _, _, _, _, 5],
      [_, _, _, _, _, 4],
      [_, _, _, _, _, 3],
    ],
    takeOffs: [
      [_, 100, 120, 140, 160, 180],
      [_, _, _, 100, 120, 140],
      [_, _, _, 80, 100, 120],
      [_, _, _, _, _, 120],
      [_, _, _, _, _, 100],
      [_, _, _, _, _, 80],
    ],
  },
  'faa-cwt': {
    title: 'FAA CWT',
    source: 'FAA JO 7110.65, consolidated wake turbulence, on approach',
    classes: [
      heavy('A', 'Super', 'J'),
      heavy('B', 'Upper Heavy'),
      heavy('C', 'Lower Heavy'),
      heavy('D', 'Non-Pairwise Heavy'),
      medium('E', 'Boeing 757'),
      medium('F', 'Upper Large'),
      medium('G', 'Lower Large'),
      light('H', 'Upper Small', 'M'),
      light('I', 'Lower Small'),
    ],
    unit: 'nm',
    minima: [
      [_, 5, 6, 6, 7, 7, 7, 8, 8],
      [_, 3, 4, 4, 5, 5, 5, 5, 6],
      [_, _, _, _, 3.5, 3.5, 3.5, 5, 6],
      [_, 3, 4, 4, 5, 5, 5, 6, 6],
      [_, _, _, _, _, _, _, _, 4],
      [_, _, _, _, _, _, _, _, 4],
      [_, _, _, _, _, _, _, _, _],
      [_, _, _, _, _, _, _, _, _],
      [_, _, _, _, _, _, _, _, _],
    ],
  },
  textbook: {
    title: 'Textbook',
    source: 'The seconds matrix common in the research literature; not operational',
    classes: [heavy('H', 'Heavy'), medium('M', 'Medium'), light('L', 'Light')],
    unit: 's',
    minima: [
      [96, 157, 196],
      [60, 69, 131],
      [60, 69, 82],
    ],
  },
};
