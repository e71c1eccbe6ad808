import { newsInWords, notesOnUpdate } from '../../display/update-news.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { Update } from '../../engine/model/update/update.ts';
import type { UpdatePreview } from '../../planner/api.ts';
import { inWindowWords } from '../import/wording.ts';

/** Each kind lists no more, so that typing the time now stays quick. */
const MOST_LISTED = 200;

/** What the update would do, flight by flight, and the defaults behind it. */
export function News(props: { before: Scenario; update: Update; preview: UpdatePreview }) {
  const { before, update, preview } = props;
  const groups = newsInWords(update);
  const notes = [...preview.notes, ...notesOnUpdate(before, update, preview.notesOnNew ?? [])];
  return (
    <div className="update-news" role="region" aria-label="What changes" tabIndex={0}>
      {groups.length === 0 && <p className="muted">The list changes no flight.</p>}
      <div className="update-groups">
        {groups.map(({ kind, title, flights }) => (
          <section key={kind} aria-label={title}>
            <h3 className="caption">
              {title}: {flights.length}
            </h3>
            <ul tabIndex={0}>
              {flights.slice(0, MOST_LISTED).map(({ id, callsign, detail }) => (
                <li key={id}>
                  <span className="truncate">{callsign}</span> <span className="muted">{detail}</span>
                </li>
              ))}
              {flights.length > MOST_LISTED && <li>And {flights.length - MOST_LISTED} more.</li>}
            </ul>
          </section>
        ))}
      </div>
      <section aria-label="Guesses and defaults" className="update-notes">
        <h3 className="caption">Guesses and defaults</h3>
        {notes.map((note) => (
          <p key={note}>{inWindowWords(note)}</p>
        ))}
      </section>
    </div>
  );
}
