// Bringing one's own history and scenarios.
import { list, post, SETS, send, withQuery } from '../api.js';
import { h, heading, muted, notices, table, within } from '../dom.js';
import { datasetName, time, whole } from '../format.js';
import { controlsIn, field, fields, form, input, requestButton, select } from '../forms.js';

const DATASETS = 'v1/datasets';
/** @returns {undefined} */
const refresh = () => {
  dispatchEvent(new Event('refresh'));
};
/** @type {(label: string, name: string, choices: Choice[]) => HTMLElement} */
const automatic = (label, name, choices) => field(label, name, select([['', 'automatic'], ...choices]));
const numberFields = () => [
  automatic('Rates are in', 'units', ['percent', 'decimal']),
  automatic('Decimal mark', 'decimalMark', ['point', 'comma']),
];

/**
 * The files go as the body, straight from the disk, and the other fields as the query.
 * @type {(path: string, hint: string, options: Content, done: (created: {id: string}) => void) => HTMLElement}
 */
function uploadForm(path, hint, options, done) {
  const files = h('input', { type: 'file', multiple: true });
  return form(
    fields(field('Files', 'file', files, hint), field('Name', 'name', input()), options),
    'Upload',
    async element => {
      if (!files.files?.length) {
        throw { title: 'No file was chosen', errors: [{ parameter: 'file', detail: 'Choose one or more files.' }] };
      }
      const body = new FormData();
      for (const file of files.files) {
        body.append('file', file);
      }
      const query = Object.fromEntries(
        controlsIn(element)
          .filter(control => control !== files)
          .map(control => [control.name, control.value]),
      );
      done(await post(withQuery(path, { ...query, name: query.name || files.files[0].name }), body));
    },
  );
}

export async function importView() {
  return [
    heading('Import scenarios'),
    h(
      'div',
      { class: 'card' },
      uploadForm(
        `${SETS}/imports`,
        "CSV, xlsx or Parquet with a row for each scenario and month; NAIC's GOES files; or the workbook's files, alone or zipped.",
        [
          field('Valuation date', 'valuationDate', input('', '', 'date')),
          field('Series', 'series', input('', 'all')),
          automatic('Step', 'step', ['month', 'quarter', 'half-year', 'year']),
          automatic('Funds hold', 'values', [
            ['cumulative', 'wealth'],
            ['factors', 'growth factors'],
          ]),
          numberFields(),
        ],
        set => {
          location.hash = `#/sets/${set.id}`;
        },
      ),
    ),
  ];
}

/** @param {Api['Dataset']} dataset */
function datasetCard(dataset) {
  const remove = requestButton(
    'Delete',
    async () =>
      confirm(`Delete "${datasetName(dataset)}"?`) && send('DELETE', `${DATASETS}/${dataset.id}`).then(refresh),
  );
  return h(
    'div',
    { class: 'card' },
    h(
      'div',
      { class: 'heading' },
      h('div', {}, h('h2', {}, datasetName(dataset)), h('small', {}, `${time(dataset.createdAt)} · ${dataset.id}`)),
      remove,
    ),
    notices(dataset.warnings),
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
  );
}

export async function historyView() {
  /** @type {Api['Dataset'][]} */
  const datasets = await list(DATASETS);
  const upload = uploadForm(
    DATASETS,
    "Treasury's, FRED's or H.15's downloads, or a sheet of your own, as CSV or xlsx.",
    [
      numberFields(),
      automatic('01/02/2024 is', 'dateOrder', [
        ['mdy', '2 January'],
        ['dmy', '1 February'],
      ]),
    ],
    refresh,
  );
  const fred = form(muted('Or let the service fetch the ten Treasury tenors.'), 'Download from FRED', () =>
    post(`${DATASETS}/fred`, { series: ['treasury'] }).then(refresh),
  );
  within(fred, 'button').className = '';
  return [
    heading('History'),
    h('div', { class: 'card' }, upload, fred),
    datasets.length
      ? datasets.map(datasetCard)
      : muted('No history yet. With some, a set can start from the curve of any date, and be compared with the past.'),
  ];
}
