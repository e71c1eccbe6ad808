/** A name that is only a number, as in the paper, would be lost among a sentence's figures. */
export const named = (kind: 'aircraft' | 'runway', name: string): string =>
  /^\d+$/.test(name) ? `${kind} ${name}` : name;
