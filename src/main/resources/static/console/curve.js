// The start curve: ten fields in percent, which a paste from Excel or a dataset fills.
import { get, withQuery } from './api.js';
import { listOf, quotesOf } from './cells.js';
import { h } from './dom.js';
import { cellsBox, field, fields, group, input, select, typed } from './fields.js';
import { datasetChoice } from './format.js';
import { inUnit, numberReader } from './units.js';

/** @typedef {{curve?: Record<string, number> | null, valuationDate?: string | null}} Start that of a preset, or of a variant's base */

const TENORS = ['3m', '6m', '1y', '2y', '3y', '5y', '7y', '10y', '20y', '30y'];
const YIELD = numberReader('percent', { minimum: -0.1, maximum: 0.49 });
/** Entries of the draft that are no fields of the request. */
const PASTE = 'paste';
const STATUS = 'curve status';
const PASTED_DATE = 'pasted date';

/** @type {(draft: Draft, curve: Record<string, number>, message: string) => void} */
function show(draft, curve, message) {
  for (const tenor of TENORS) {
    draft.set(`/curve/${tenor}`, tenor in curve ? inUnit(curve[tenor], 'percent') : '', 'Start curve');
  }
  draft.set(STATUS, message);
  draft.redraw();
}

/** @param {string} text */
function pasted(text) {
  const { values, date, lacking } = quotesOf(text, 'percent', TENORS);
  const used = Object.fromEntries(Object.entries(values).filter(([tenor]) => TENORS.includes(tenor)));
  const passed = [...Object.keys(values).filter(tenor => !(tenor in used)), ...lacking];
  if (Object.keys(used).length < 2) {
    throw new Error(
      'Fewer than two of the ten tenors have a yield. Paste two rows or two columns, or the ten yields alone.',
    );
  }
  return {
    used,
    date,
    message: `Read${date && `, for ${date}`}: ${listOf(used, 'percent')}.${passed.length ? ` Passed over: ${passed.join(', ')}.` : ''}`,
  };
}

/** @param {Draft} draft */
function readPaste(draft) {
  try {
    const { used, date, message } = pasted(draft.get(PASTE));
    // The date of an earlier paste is not that of this one.
    if (date || draft.get('/valuationDate') === draft.get(PASTED_DATE)) {
      draft.set('/valuationDate', date, 'Valuation date');
    }
    draft.set(PASTED_DATE, date);
    show(draft, used, message);
  } catch (question) {
    show(draft, {}, draft.get(PASTE).trim() && /** @type {Error} */ (question).message);
  }
}

/** Yields that were typed while the answer was on its way stay. @param {Draft} draft */
function readHistory(draft) {
  const state = () =>
    JSON.stringify(
      ['/history', '/valuationDate', ...TENORS.map(tenor => `/curve/${tenor}`)].map(name => draft.get(name)),
    );
  const asked = state();
  if (draft.get('/history') && draft.get('/valuationDate')) {
    draft.pending = get(
      withQuery(`v1/datasets/${draft.get('/history')}/curve`, { date: draft.get('/valuationDate') }),
    ).then(
      (/** @type {Api['HistoryDatedCurve']} */ found) =>
        asked === state() && show(draft, found.curve, `This is the dataset's curve of ${found.date}.`),
      (/** @type {Trouble} */ problem) =>
        asked === state() && show(draft, {}, problem.errors?.[0]?.detail ?? problem.detail ?? ''),
    );
  }
}

/** A curve that was pasted or looked up is whole, and takes nothing from the preset's. @type {(draft: Draft, preset: Start | null) => Record<string, number> | null} */
const faintCurve = (draft, preset) => (draft.get(STATUS) ? null : (preset?.curve ?? null));

/**  Without datasets it has no date.
 * @type {(draft: Draft, preset: Start | null, datasets: Api['Dataset'][] | null) => HTMLElement} */
export function curveFields(draft, preset, datasets) {
  const faint = faintCurve(draft, preset);
  const paste = cellsBox('3 Mo\t1 Yr\t10 Yr\t20 Yr\n3.67\t3.48\t4.18\t4.79');
  const date = input('', '', 'date');
  const dataset = select([
    ['', datasets?.length ? 'None' : 'None uploaded yet'],
    ...(datasets ?? []).map(datasetChoice),
  ]);
  paste.addEventListener('input', () => readPaste(draft));
  date.addEventListener('focusout', () => readHistory(draft));
  dataset.addEventListener('input', () => readHistory(draft));
  const usual = !preset
    ? 'Give the whole curve. Tenors that are left empty are interpolated.'
    : preset.curve
      ? `An empty field keeps the yield${preset.valuationDate ? ` of ${preset.valuationDate}` : ''}, which it shows faintly.`
      : 'Left empty, the model starts from its own curve.';
  return group(
    'Start curve',
    fields(
      datasets && [field('Valuation date', '/valuationDate', date), field('Take it from history', '/history', dataset)],
      field('Or paste it from Excel', PASTE, paste),
    ),
    h(
      'div',
      { class: 'fields narrow' },
      TENORS.map(tenor =>
        typed(tenor, `/curve/${tenor}`, YIELD, input('', faint ? inUnit(faint[tenor], 'percent') : '')),
      ),
    ),
    h('p', { class: 'muted', 'aria-live': 'polite' }, draft.get(STATUS) || usual),
  );
}

/**
 * A request with the yields that its empty fields show. A paste that could not be read is refused.
 * @type {(request: Record<string, unknown>, form: HTMLFormElement, evenIfUntouched?: boolean) => Record<string, unknown>} */ export function withWholeCurve(
  request,
  form,
  evenIfUntouched = false,
) {
  const paste = form.elements.namedItem(PASTE);
  if (paste instanceof HTMLTextAreaElement && paste.value.trim() && !request.curve) {
    throw {
      title: 'The curve was not read',
      errors: [{ parameter: PASTE, detail: 'This was not read as a curve. Correct it, or empty it.' }],
    };
  }
  const faint = TENORS.map(tenor => [
    tenor,
    /** @type {HTMLInputElement | null} */ (form.elements.namedItem(`/curve/${tenor}`))?.placeholder ?? '',
  ])
    .filter(([, text]) => text)
    .map(([tenor, text]) => [tenor, YIELD.read(text)]);
  return request.curve || (evenIfUntouched && faint.length)
    ? { ...request, curve: { ...Object.fromEntries(faint), ...Object(request.curve) } }
    : request;
}
