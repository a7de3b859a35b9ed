// Bringing one's own history, and EIOPA's curves.
import { list, post, send } from '../api.js';
import { actions, h, heading, muted, notices, refresh, table } from '../dom.js';
import { fold } from '../fields.js';
import { datasetName, time, whole } from '../format.js';
import { requestButton } from '../forms.js';
import { marksForm, marksOf } from './marks.js';
import { readingView } from './reading.js';
import { corrections, uploadForm } from './uploads.js';

const DATASETS = 'v1/datasets';

/** @param {Api['Dataset']} dataset */
function datasetCard(dataset) {
  /** @type {HTMLElement} */
  const remove = requestButton(
    'Delete',
    async () =>
      confirm(`Delete "${datasetName(dataset)}"?`) &&
      send('DELETE', `${DATASETS}/${dataset.id}`).then(() => refresh(remove)),
  );
  return h(
    'div',
    { class: 'card' },
    h(
      'div',
      { class: 'heading' },
      h('div', {}, h('h2', {}, datasetName(dataset)), h('small', {}, `${time(dataset.createdAt)} · ${dataset.id}`)),
      actions(marksOf(dataset), !dataset.locked && remove),
    ),
    marksForm(`${DATASETS}/${dataset.id}`, dataset),
    notices(dataset.warnings),
    dataset.curves.length > 0 &&
      muted(
        `EIOPA's curves of ${[...new Set(dataset.curves.map(curve => curve.date))].join(', ')}: ${[...new Set(dataset.curves.map(curve => curve.code))].join(', ')}.`,
      ),
    dataset.columns.length > 0 &&
      table(
        [
          ['Column', column => column.name],
          ['Series', column => column.series ?? '–'],
          ['Read as', column => column.units],
          ['Frequency', column => column.frequency],
          ['First', column => column.first],
          ['Last', column => column.last],
          ['Values', column => whole(column.count), true],
        ],
        dataset.columns,
      ),
    dataset.reading && fold('How it was read', 'reading', readingView(dataset.reading)),
  );
}

export async function historyView() {
  /** @type {Api['Dataset'][]} */
  const datasets = await list(DATASETS);
  const hint =
    "Treasury's, FRED's or H.15's downloads, EIOPA's workbooks, or a sheet of your own, as CSV, Excel or Parquet.";
  const options = () => corrections(['long', 'tidy', 'months-across', 'series-rows']);
  /** @type {HTMLElement} */
  const upload = uploadForm({ path: DATASETS, hint, options, startSuffices: false }, (_, draft) => {
    draft.forget();
    refresh(upload);
  });
  const fred = requestButton('Download from FRED', () =>
    post(`${DATASETS}/fred`, { series: ['treasury'] }).then(() => refresh(upload)),
  );
  return [
    heading('History', h('a', { class: 'button', href: '#/estimate' }, 'Estimate a model')),
    h(
      'div',
      { class: 'card' },
      upload,
      h('section', {}, muted('Or let the service fetch the ten Treasury tenors.'), actions(fred)),
    ),
    datasets.length
      ? datasets.map(datasetCard)
      : muted('No history yet. With some, a set can start from the curve of any date, and be compared with the past.'),
  ];
}
