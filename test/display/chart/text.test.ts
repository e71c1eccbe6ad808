import { describe, expect, it } from 'vitest';
import { fitted, textWidth } from '../../../src/display/chart/text.ts';

describe('a label cut to fit', () => {
  it('is left whole if it fits', () => {
    expect(fitted('Аэрофлот', 74)).toBe('Аэрофлот');
  });

  it('keeps both its ends, and no half of a character', () => {
    expect(fitted('SPEEDBIRD 1234', 60)).toBe('SPE…234');
    const cut = fitted('🛬'.repeat(9), 90);
    expect([cut, textWidth(cut) <= 90]).toEqual(['🛬🛬…🛬', true]);
  });
});
