// Bringing one's own history and scenarios.
import { list, post, SETS, send, withQuery } from '../api.js';
import { actions, h, heading, load, muted, notices, table, within } from '../dom.js';
import { datasetName, time, whole } from '../format.js';
import { controlsIn, field, fields, form, input, listed, requestButton, select } from '../forms.js';
import { marksForm, marksOf } from './marks.js';
import { previewView, readingView } from './reading.js';

const DATASETS = 'v1/datasets';
/** @returns {undefined} */
const refresh = () => {
  dispatchEvent(new Event('refresh'));
};
/** @type {(label: string, name: string, choices: Choice[]) => HTMLElement} */
const automatic = (label, name, choices) => field(label, name, select([['', 'automatic'], ...choices]));
/** Of a long text file, a preview needs only so many bytes. */
const PREVIEW_BYTES = 3 << 20;

/** @type {(layouts: string[], ...own: Content[]) => Content} */
const corrections = (layouts, ...own) =>
  fields(
    field('Sheet', 'sheet', input('', 'all visible')),
    field('Row of the headings', 'headerRow', input('', 'automatic')),
    automatic('Layout', 'layout', layouts),
    automatic('Rates are in', 'units', ['percent', 'decimal']),
    own,
    automatic('Decimal mark', 'decimalMark', ['point', 'comma']),
    automatic('01/02/2024 is', 'dateOrder', [
      ['mdy', '2 January'],
      ['dmy', '1 February'],
    ]),
    field('Codes for missing', 'missing', input('', 'the usual')),
    field('New names', 'rename', input('', 'IntRate:rate_1y')),
    field('Kinds', 'kinds', input('', 'Fund A:index')),
  );

/**
 * The files go as the body, straight from the disk, and the other fields as the query. Each change is previewed.
 * @type {(path: string, hint: string, options: Content, done: (created: {id: string}) => void) => HTMLElement}
 */
function uploadForm(path, hint, options, done) {
  const files = h('input', { type: 'file', multiple: true });
  const shown = h('div', { id: 'preview' });
  const fold = h('details', {}, h('summary', {}, 'Correct the reading'), options);
  /** @type {<Answer>(route: string, part: (file: File) => Blob) => Promise<Answer>} */
  const sendFiles = (route, part) => {
    if (!files.files?.length) {
      throw { title: 'No file was chosen', errors: [{ parameter: 'file', detail: 'Choose one or more files.' }] };
    }
    const body = new FormData();
    for (const file of files.files) {
      body.append('file', part(file), file.name);
    }
    const query = Object.fromEntries(
      controlsIn(element)
        .filter(control => control !== files)
        .map(control => [control.name, control.value]),
    );
    return post(withQuery(route, { ...query, name: query.name || files.files[0].name }), body);
  };
  /** @type {(option: string, heading: string, value: string) => void} */
  const correct = (option, heading, value) => {
    const key = `${heading.replaceAll(',', ' ')}:`;
    for (const control of controlsIn(fold).filter(each => each.name === option)) {
      const others = (listed(control.value) ?? []).filter(pair => !pair.startsWith(key));
      control.value = [...others, ...(value ? [key + value] : [])].join(',');
    }
    preview();
  };
  const preview = () =>
    load(shown, async () => {
      if (!files.files?.length) {
        return null;
      }
      /** @type {Api['Preview']} */
      const answer = await sendFiles(`${path}/preview`, file =>
        path !== DATASETS && /\.(csv|tsv|txt)$/i.test(file.name) ? file.slice(0, PREVIEW_BYTES) : file,
      );
      for (const [i, file] of answer.reading.files.entries()) {
        file.size = files.files[i].size;
      }
      fold.open ||= answer.problems.length > 0;
      return previewView(answer, correct);
    });
  const element = form(
    [fields(field('Files', 'file', files, hint), field('Name', 'name', input())), fold, shown],
    'Upload',
    async () => void done(await sendFiles(path, file => file)),
  );
  element.addEventListener('change', preview);
  return element;
}

export async function importView() {
  return [
    heading('Import scenarios'),
    h(
      'div',
      { class: 'card' },
      uploadForm(
        `${SETS}/imports`,
        "CSV, Excel or Parquet, long or wide; NAIC's GOES files; or the workbook's files, alone or zipped.",
        corrections(
          ['long', 'tidy', 'scenario-rows', 'scenario-columns', 'series-rows'],
          field('Series', 'series', input('', 'all')),
          field('Valuation date', 'valuationDate', input('', '', 'date')),
          automatic('Step', 'step', ['month', 'quarter', 'half-year', 'year']),
          automatic('Times count', 'timeUnit', ['month', 'year', 'step']),
          automatic('Funds hold', 'values', [
            ['cumulative', 'wealth'],
            ['factors', 'growth factors'],
            'returns',
            ['log-returns', 'log returns'],
          ]),
          field('Month 0, if absent', 'start', input('', 'rate_1y:0.04')),
          field('Roles', 'roles', input('', 'DF:deflator')),
          automatic('Measure', 'measure', ['real-world', 'risk-neutral', 'deterministic', 'mixed', 'unknown']),
          field('Currency', 'currency', input('', 'EUR')),
        ),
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
    dataset.reading && h('details', {}, h('summary', {}, 'How it was read'), readingView(dataset.reading)),
  );
}

export async function historyView() {
  /** @type {Api['Dataset'][]} */
  const datasets = await list(DATASETS);
  const upload = uploadForm(
    DATASETS,
    "Treasury's, FRED's or H.15's downloads, EIOPA's workbooks, or a sheet of your own, as CSV, Excel or Parquet.",
    corrections(['long', 'tidy', 'months-across', 'series-rows']),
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
