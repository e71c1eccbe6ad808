import { plot } from './chart.ts';

/** What is wrong with the chart's text, as the browser has set it: each that is turned, cut, or over another or a mark. */
export const faultsInText = (page) =>
  plot(page).evaluate((chart) => {
    const frame = chart.querySelector('svg').getBoundingClientRect();
    const measured = (selector) =>
      [...chart.querySelectorAll(selector)].map((element) => ({
        element,
        box: element.getBoundingClientRect(),
      }));
    const [texts, marks] = [measured('text'), measured('[data-id]')];
    const overlap = (a, b, slack) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;
    // Marks that have scrolled under the axis are hidden by it.
    const head = [...chart.querySelectorAll('.backing')].at(-1).getBoundingClientRect().bottom;
    const faults = texts.flatMap(({ element, box }, at) => {
      const { b, c } = element.getScreenCTM();
      const isOutside =
        box.left < frame.left - 0.5 ||
        box.right > frame.right + 0.5 ||
        box.top < frame.top - 0.5 ||
        box.bottom > frame.bottom + 0.5;
      const other = texts.slice(0, at).find((each) => overlap(box, each.box, 0.1));
      const mark = box.top >= head && marks.find((each) => overlap(box, each.box, 1));
      return [
        (b !== 0 || c !== 0) && 'is turned',
        (isOutside || element.textContent.includes('…')) && 'is cut',
        other && `is over ${other.element.textContent}`,
        mark && `is over the mark of ${mark.element.dataset.id}`,
      ].flatMap((fault) => (fault ? `${element.textContent} ${fault}` : []));
    });
    return texts.length < 3 ? ['There is hardly any text'] : faults;
  });
