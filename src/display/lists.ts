const MOST_NAMED = 3;

/** `a`, `a and b`, `a, b and c`. */
export const joined = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** As {@link joined}, but a long list ends in `and 5 more`. */
export const someOf = (items: readonly string[]): string =>
  joined(items.length > MOST_NAMED + 1 ? [...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} more`] : items);
