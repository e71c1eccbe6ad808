import type { ExplainedLanding } from '../../engine/model/explain.ts';
import { counted } from '../ui/counts.ts';

/** Under an overtaking limit, for a flight that is out of its turn. */
export function overtakingFacts(landing: ExplainedLanding | undefined): Record<string, string | false> {
  const { overtakes = 0, overtakenBy = 0 } = landing?.overtaking ?? {};
  return {
    Overtakes: overtakes > 0 && counted(overtakes, 'flight'),
    'Overtaken by': overtakenBy > 0 && counted(overtakenBy, 'flight'),
  };
}
