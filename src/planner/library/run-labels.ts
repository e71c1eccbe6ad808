import { gunzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import { hasThinGap } from '../../engine/model/thin-gaps.ts';
import type { Scenario } from '../../engine/model/scenario.ts';

/** What a list of runs says of each one's scenario. It is kept apart, so that a list unpacks none. */
export const labelsOf = (scenario: Scenario) => ({
  costUnit: scenario.costUnit ?? '',
  thinGap: hasThinGap(scenario),
});

/** Gives a migration `labels_of(run.scenario)`, as JSON. */
export function teachLabels(database: Database): void {
  database.function('labels_of', { deterministic: true }, (packed: Buffer) => {
    try {
      return JSON.stringify(labelsOf(JSON.parse(gunzipSync(packed).toString()) as Scenario));
    } catch {
      // One damaged run must not lock the whole library. It is refused when it is opened.
      return JSON.stringify({ costUnit: '', thinGap: false });
    }
  });
}
