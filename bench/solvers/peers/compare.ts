import { firstComeFirstServed } from '../../../src/engine/construct/first-come.ts';
import { PROOF_TOLERANCE } from '../../../src/engine/model/result.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { planCost } from '../../../src/engine/problem/plan.ts';
import { type Case, scenarioOf } from '../cases.ts';
import { measure } from '../measure.ts';
import { gap, heading, money, row } from '../table.ts';
import { cpSat } from './cp-sat.ts';
import { highs } from './highs.ts';
import type { PeerResult } from './peer.ts';
import { scip } from './scip.ts';
import { textbookModel } from './textbook-model.ts';

/** The five largest, and two that every peer can prove, which check its model. */
const PEER_CASES = /^airland([18] \/ 1|(9|1[0-3]) \/ [12])$/;
/** A peer keeps its constraints only to within a tolerance. */
const SLACK = 0.05;

/** Prints our results on OR-Library cases beside those of each general solver that is installed. */
export async function compareWithPeers(cases: Case[], seconds: number, scratch: string): Promise<void> {
  const peers = [highs, scip, cpSat].flatMap((peer) => {
    const version = peer.version();
    if (!version) console.log(`\n${peer.name} is missing from the PATH, so it is left out.`);
    return version ? { ...peer, name: `${peer.name} ${version}` } : [];
  });
  if (peers.length === 0) return;

  heading(`Peers, given ${seconds} s each`, 'Case', 'Touchdown', ...peers.map(({ name }) => name));
  for (const one of cases.filter(({ name }) => PEER_CASES.test(name))) {
    const ours = await measure(one, ['--time-limit', String(seconds)]);
    const problem = compileProblem(await scenarioOf(one));
    const start = firstComeFirstServed(problem);
    if (!start) throw new Error(`${one.name} has no first come, first served schedule to start from.`);
    const model = textbookModel(problem, start);
    const theirs = peers.map(({ name, solve }) => {
      const found = solve(model, seconds, scratch);
      // A peer that runs out of time before it has read its start is still credited with it.
      const cost = Math.min(found.cost ?? Infinity, planCost(problem, start));
      if (cost < ours.bound - SLACK || found.bound > ours.cost! + SLACK)
        throw new Error(`${name} contradicts us on ${one.name}: cost ${cost}, bound ${found.bound}.`);
      return { ...found, cost };
    });
    row(one.name, ...[ours, ...theirs].map(standingOf));
  }
}

const standingOf = ({ cost, bound, seconds }: PeerResult) =>
  `${money(cost)}, ${cost! - bound <= PROOF_TOLERANCE ? `proved in ${seconds.toFixed(2)} s` : `gap ${gap(cost!, bound)}`}`;
