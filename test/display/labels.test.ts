import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { thinLabels } from '../../src/display/labels.ts';

const label = (from, width = 10) => ({ from, to: from + width });

describe('thinning labels', () => {
  it('drops a long label for two short ones', () => {
    expect(thinLabels([label(0, 40), label(5), label(20)], 2)).toEqual([label(5), label(20)]);
  });

  it('makes room for a favoured label', () => {
    const labels = [label(0), label(6), label(12), label(18)];
    expect(thinLabels(labels, 2, [labels[1]])).toEqual([label(6), label(18)]);
  });

  it('leaves no two too close, and drops none that would fit', () => {
    const labels = fc.array(fc.tuple(fc.nat(300), fc.integer({ min: 1, max: 40 })), { maxLength: 40 });
    const property = fc.property(labels, fc.nat(4), (extents, favoured) => {
      const all = extents.map(([from, width]) => label(from, width));
      const kept = thinLabels(all, 3, all.slice(0, favoured));
      kept.slice(1).forEach(({ from }, at) => expect(from - kept[at].to).toBeGreaterThanOrEqual(3));
      for (const { from, to } of all)
        expect(kept.some((other) => from < other.to + 3 && other.from < to + 3)).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });
});
