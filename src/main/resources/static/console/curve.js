// The start curve: ten fields in percent, which a paste from Excel or a dataset fills.
import { get, withQuery } from './api.js';
import { fill, h } from './dom.js';
import { datasetChoice } from './format.js';
import { entered, field, fields, input, select } from './forms.js';

/** @type {Record<string, number>} */
const TENORS = { '3m': 0.25, '6m': 0.5, '1y': 1, '2y': 2, '3y': 3, '5y': 5, '7y': 7, '10y': 10, '20y': 20, '30y': 30 };
const NAMES = Object.keys(TENORS);

/** @param {number} decimal */
const inPercent = decimal => String(Number((100 * decimal).toPrecision(12)));
/** @param {string} cell */
const numberIn = cell =>
  /\d/.test(cell) ? Number(cell.replace(/[%\s]/g, '').replace(',', '.').replace('−', '-')) : NaN;

/**
 * The name of the tenor that a cell spells, or the empty text.
 * @param {string} cell
 */
function tenorOf(cell) {
  const [, count = '', unit = ''] = cell.match(/^\D*?(\d*[.,]?\d+)[\s-]*(m|y|$)/i) ?? [];
  return NAMES.find(name => TENORS[name] === numberIn(count) / (unit.toLowerCase() === 'm' ? 12 : 1)) ?? '';
}

/**
 * Reads tenors beside or above their yields, or ten yields alone. It gives percentages by tenor, or throws advice.
 * @param {string} text
 */
export function parseCurve(text) {
  const separator = /[\t;]/.test(text) ? /[\t;]/ : /,.*,|[a-z],/i.test(text) ? ',' : / +(?=[-\d.])/;
  const rows = text
    .split(/[\r\n]+/)
    .filter(line => line.trim())
    .map(line => line.split(separator).map(cell => cell.trim()));
  const cells = rows.flat().filter(Boolean);
  let pairs =
    rows.length === 2 && rows[0].filter(tenorOf).length > 1 ? rows[0].map((name, i) => [name, rows[1][i] ?? '']) : rows;
  if (cells.length === NAMES.length && (rows.length === 1 || rows.length === NAMES.length)) {
    pairs = cells.map((cell, i) => [NAMES[i], cell]);
  }
  /** @type {[string, number][]} */
  const quotes = pairs
    .filter(pair => pair.length === 2 && tenorOf(pair[0]) && pair[1])
    .map(([name, cell]) => [tenorOf(name), numberIn(cell)]);
  if (quotes.length < 2 || quotes.some(([, value]) => Number.isNaN(value))) {
    throw new Error(
      'This was not read as a curve. Paste two rows or two columns, tenors and yields, or the ten yields alone.',
    );
  }
  if (new Map(quotes).size < quotes.length) {
    throw new Error('A tenor appears twice. Paste one curve only.');
  }
  const percentages = text.includes('%') || quotes.some(([, value]) => value >= 0.5);
  return Object.fromEntries(quotes.map(([name, value]) => [name, percentages ? String(value) : inPercent(value)]));
}

/** @type {(preset: Api['ModelDescriptionPresetDescription'] | null, datasets: Api['Dataset'][]) => HTMLElement} */
export function curveFields(preset, datasets) {
  const tenors = NAMES.map(name => input('', preset?.curve ? inPercent(preset.curve[name]) : ''));
  const paste = h('textarea', {
    rows: 2,
    placeholder: '3 Mo\t1 Yr\t10 Yr\t20 Yr\n3.67\t3.48\t4.18\t4.79',
    spellcheck: 'false',
  });
  const date = input('', '', 'date');
  const dataset = select([['', datasets.length ? 'None' : 'None uploaded yet'], ...datasets.map(datasetChoice)]);
  const status = h(
    'p',
    { class: 'muted', 'aria-live': 'polite' },
    !preset
      ? "Left empty, it is the set's own."
      : preset.curve
        ? `Left empty, it is the preset's curve of ${preset.valuationDate}.`
        : 'Left empty, the model starts from its own curve.',
  );
  /** @type {(curve: Record<string, string>, message: Content) => void} */
  const show = (curve, message) => {
    NAMES.forEach((name, i) => {
      tenors[i].value = curve[name] ?? '';
    });
    fill(status, message);
  };
  paste.addEventListener('input', () => {
    try {
      const curve = parseCurve(paste.value);
      show(curve, `${Object.keys(curve).length} tenors were read. Check them above.`);
    } catch (advice) {
      show({}, paste.value.trim() && /** @type {Error} */ (advice).message);
    }
  });
  const fetchCurve = () =>
    dataset.value &&
    date.value &&
    get(withQuery(`v1/datasets/${dataset.value}/curve`, { date: date.value })).then(
      (/** @type {Api['HistoryDatedCurve']} */ found) =>
        show(
          Object.fromEntries(Object.entries(found.curve).map(([name, value]) => [name, inPercent(value)])),
          `This is the dataset's curve of ${found.date}.`,
        ),
      (/** @type {Trouble} */ problem) => show({}, problem.errors?.[0]?.detail ?? problem.detail),
    );
  date.addEventListener('change', fetchCurve);
  dataset.addEventListener('change', fetchCurve);
  return h(
    'fieldset',
    {},
    h('legend', {}, 'Start curve'),
    fields(
      field('Valuation date', '/valuationDate', date),
      field('Take it from history', '/history', dataset),
      field('Or paste it from Excel', '/curve', paste),
    ),
    h(
      'div',
      { class: 'fields narrow' },
      NAMES.map((name, i) => field(`${name}, %`, `/curve/${name}`, tenors[i])),
    ),
    status,
  );
}

/**
 * The curve in decimals, or undefined. A paste that could not be read goes as an empty curve, and is refused.
 * @param {HTMLFormElement} form
 */
export function curveOf(form) {
  const given = NAMES.map(name => [name, entered(form, `/curve/${name}`).trim()]).filter(([, text]) => text);
  /** @param {string} text */
  const decimal = text => (Number.isFinite(numberIn(text)) ? Number((numberIn(text) / 100).toPrecision(12)) : text);
  return given.length || entered(form, '/curve').trim()
    ? Object.fromEntries(given.map(([name, text]) => [name, decimal(text)]))
    : undefined;
}
