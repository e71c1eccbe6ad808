import type { Problem } from '../problem/problem.ts';
import { dependentPairs } from '../problem/properties.ts';
import { suitsJointPath } from './bound/budget.ts';
import type { Ascents, AscentStage } from './bound/multipliers.ts';
import type { CountTableEffort } from './counts/counted-search.ts';
import type { CountingEffort } from './counts/in-turn.ts';
import { widestSearch } from './labels/label-search.ts';
import { ASCENTS, CLASHES, COUNT_TABLE, COUNTING, JOINT, LABELS, MEMORY } from './tuning.ts';

export interface SearchEffort extends Ascents {
  clashNodes: number;
  counting?: CountingEffort;
  countTable?: CountTableEffort;
  /** Whether the multipliers may start from the prices of runway time. */
  pricing?: boolean;
  /** Labels that a layer may keep. */
  width: number;
  /** No wider search fits in memory. */
  isLast: boolean;
}

/** A block is tried at level 0, 1, 2 and so on, each a few times the work of the last. */
export function effortAt(
  level: number,
  problem: Problem,
  isFarFromProof = false,
): SearchEffort & Required<Pick<SearchEffort, 'counting' | 'countTable'>> {
  const firstNodes = problem.gaps.neighboursSuffice ? CLASHES.firstNodes : CLASHES.firstNodesWithoutTriangle;
  const { first, base, growthPerLevel } = LABELS.width;
  const isJoint = suitsJointPath(problem);
  const wanted = (level === 0 ? first : base * growthPerLevel ** level) * (isJoint ? JOINT.widening : 1);
  const widest = Math.max(1, widestSearch(problem, MEMORY.labelBytes));
  return {
    clashNodes: problem.size > CLASHES.mostAircraft ? 0 : firstNodes * CLASHES.growthPerLevel ** level,
    counting: {
      beam: Math.min(widest, COUNTING.first.beam),
      width: Math.min(widest, COUNTING.first.width * COUNTING.growthPerLevel ** level),
      earlyParts: COUNTING.first.earlyParts * 2 ** level,
    },
    countTable: {
      cells: COUNT_TABLE.cells[level === 0 ? 'first' : 'later'],
      steps: COUNT_TABLE.steps * 2 ** level,
      width: Math.min(widest, COUNT_TABLE.width * growthPerLevel ** level),
    },
    pricing: level === 0,
    width: Math.min(wanted, widest),
    isLast: wanted >= widest,
    ascent: ascentAt(level, problem, isFarFromProof),
    jointAscent: isJoint ? ASCENTS.joint[Math.min(level, ASCENTS.joint.length - 1)] : undefined,
  };
}

function ascentAt(level: number, problem: Problem, isFarFromProof: boolean): readonly AscentStage[] {
  if (level === 0) return ASCENTS.first;
  if (level === 1) return isFarFromProof ? ASCENTS.secondIfFar : ASCENTS.second;
  return (level > 2 || dependentPairs(problem).length > 0 ? ASCENTS.fine : ASCENTS.later).map((stage) => ({
    ...stage,
    pathsPerList: Math.min(ASCENTS.mostPaths, stage.pathsPerList * level),
    firstStepSize: stage.firstStepSize / (level - 1),
    lastStepSize: stage.lastStepSize / (level - 1),
  }));
}
