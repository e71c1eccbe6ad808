import { type DraftFigure, readNumber } from '../../display/clock-typing.ts';
import { gapOfRate, rateOfGap } from '../../display/rates.ts';
import { readLength } from '../separation/units.ts';

// A spacing is kept as a gap, and typed as a rate an hour.

/** A bare number above these was meant as seconds. */
export const RATES: [least: number, most: number] = [1, 120];

export const showRate = (gap: DraftFigure): string =>
  typeof gap === 'string' ? gap : gap > 0 ? String(rateOfGap(gap)) : `${gap} s`;

/** A bare number is a rate, and `135 s` or `2:15` a gap. Any other text stays as it was typed. */
export function readRate(text: string): DraftFigure {
  const rate = readNumber(text) ?? NaN;
  return rate >= RATES[0] && rate <= RATES[1] ? gapOfRate(rate) : (readLength(text) ?? text);
}

export const rateForm = (text: string): string =>
  `${text ? `"${text}" is not a rate` : 'The rate is blank'}. Enter ${RATES.join(' to ')} an hour, or a gap with its unit, such as 135 s.`;
