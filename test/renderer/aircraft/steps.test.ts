import { describe, expect, it } from 'vitest';
import { clockFace, clockOn } from '../../../src/display/clock.ts';
import { readSteps, showSteps, stepsReason } from '../../../src/renderer/aircraft/steps.ts';

const face = clockFace(clockOn('2026-03-01', 'UTC'));
const steps = [
  { after: 300, penalty: 2 },
  { after: 900, penalty: 2.5 },
];

describe('late steps', () => {
  it.each(['5 min: 120; 15 min: 150', '5:120, 15:150', '300 s = 120;15:00: 150;', '5: 120,0; 15: 150'])(
    'read from "%s" in minutes, and for each minute',
    (text) => expect(readSteps(text, face)).toEqual(steps),
  );

  it('show with their unit, as they can be typed', () => {
    const odd = [{ after: 90, penalty: 1 }, ...steps];
    expect(showSteps(odd, face)).toBe('90 s: 60; 5 min: 120; 15 min: 150');
    expect(readSteps(showSteps(odd, face), face)).toEqual(odd);
    expect(showSteps(steps, clockFace(undefined))).toBe('300: 2; 900: 2.5');
  });

  it.each(['120', '5: 120; soon', '5:120,15:150', '5 NM: 120', '5: 1,200', ';'])(
    'keep "%s" as it was typed, and marked',
    (text) => {
      const read = readSteps(text, face);
      expect(showSteps(read, face)).toBe(text);
      expect(stepsReason(read, 1, face)).toMatch(/^These are not steps/);
    },
  );

  it('say what is wrong in the units that were typed', () => {
    expect(stepsReason(readSteps('5: 30', face), 1, face)).toContain('falls from 60 to 30');
    expect(stepsReason(readSteps('15: 90; 5: 120', face), 1, face)).toContain('later than the one before');
  });
});
