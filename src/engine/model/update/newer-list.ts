import type { Aircraft, Operation, Route } from '../scenario.ts';

/** A list that was read for one scenario: in its times, classes and runways. */
export interface NewerList {
  rows: ListedFlight[];
  /** Those that it names and the scenario lacks. */
  routes: Route[];
  /** Its own separation, with a row and a column for each of `rows`. */
  pairGaps?: number[][];
  maxShift?: number;
}

export interface ListedFlight {
  /** Where it stands in its file, as in "line 4". */
  place: string;
  /** What the row itself says. A flight keeps whatever is absent here. */
  given: Partial<Aircraft>;
  /** The flight that it adds if it matches none, with defaults for the rest. Its id may be taken. */
  asNew: Aircraft;
  /** Why it cannot be added, if it cannot: the place within the row, and the remedy. */
  lacks?: string;
  /** The class of its type, which counts only if the type is news. */
  classOfType?: string;
  /** What a callsign is sought as. Absent where nothing in the list tells landings from take-offs. */
  soughtAs?: Operation;
}
