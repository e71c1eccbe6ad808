import { Pin } from 'lucide-react';
import { showCost } from '../../display/costs.ts';
import { impossibleRunIn } from '../state/impossible.ts';
import { useDesk } from '../state/store.ts';
import { boundsOf, useOverruling } from './overrule.ts';
import { priceInWords, type CostBounds } from './price.ts';

/** What the planner's last pin, or change to one, did to the cost. */
export function PriceNote() {
  const last = useOverruling((state) => state.last);
  const current = useDesk(({ draft }) => draft === last?.draft);
  return (
    <div aria-live="polite">
      {current && last?.before && <PriceCard what={last.what} before={last.before} />}
    </div>
  );
}

function PriceCard({ what, before }: { what: string; before: CostBounds }) {
  const state = useDesk();
  const after = boundsOf(state);
  const unit = state.draft?.costUnit;
  const impossible = !!impossibleRunIn(state);
  if (!after && !impossible && !state.solving) return null;
  return (
    <section className="price" aria-label="Price" aria-busy={!!state.solving}>
      <Pin aria-hidden />
      <div>
        <p>
          {after
            ? priceInWords(what, before, after, unit)
            : impossible
              ? `${what} leaves no safe schedule.`
              : `${what}…`}
        </p>
        {!impossible && (
          <p className="muted">
            {after ? `${showCost(before.cost)} → ${showCost(after.cost, { unit })}` : 'Solving the rest'}
          </p>
        )}
      </div>
    </section>
  );
}
