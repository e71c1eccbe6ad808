const whole = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });

/** `1 runway`, `2 runways`. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${whole.format(count)} ${count === 1 ? one : many}`;

export const countAircraft = (count: number): string => counted(count, 'aircraft', 'aircraft');
