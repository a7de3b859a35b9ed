// The fields of a risk-neutral request: the discount curve, and the swaptions that its rates are fitted to.
import { post } from './api.js';
import { curveOf } from './curve.js';
import { actions, figures, fill, h, notices, table } from './dom.js';
import { datasetChoice, fixed } from './format.js';
import { controlsIn, entered, field, fields, input, numeric, requestButton, select } from './forms.js';

const PLACE = '/discountCurve';

/** Cells as a spreadsheet copies them, or as they are typed. @param {string} text */
const rowsOf = text =>
  text
    .split(/[\r\n]+/)
    .filter(line => line.trim())
    .map(line =>
      (/[\t;]/.test(line) ? line.split(/[\t;]/) : line.trim().split(/,? +|,(?=.*\.)|(?<=[my]),/i)).map(cell =>
        cell.trim(),
      ),
    );
/** A bare number counts years. @param {string} cell */
const tenorOf = cell => (/^\d+$/.test(cell) ? `${cell}y` : cell.toLowerCase().replaceAll(' ', ''));

/** A cell over a divisor. What is no number goes as it is, for the API to explain. @type {(cell: string, divisor: number) => number | string | undefined} */
function scaled(cell, divisor) {
  const value = numeric(cell.replace('%', '').replace(',', '.').replace('−', '-'));
  return typeof value === 'number' ? Number((value / divisor).toPrecision(12)) : value;
}

/** @type {(text: string, divisor: number) => Record<string, unknown> | undefined} */
function byTenor(text, divisor) {
  const pairs = rowsOf(text).map(([tenor, ...rest]) => [tenorOf(tenor), scaled(rest.join(' '), divisor) ?? '']);
  if (new Set(pairs.map(([tenor]) => tenor)).size < pairs.length) {
    throw { title: 'A tenor appears twice', detail: 'Paste one curve only.' };
  }
  return pairs.length ? Object.fromEntries(pairs) : undefined;
}

/** Undefined unless a kind of curve is chosen. Only the fields that are shown count. @param {HTMLFormElement} form */
export function discountCurveOf(form) {
  /** @param {string} name */
  const text = name =>
    controlsIn(form).some(control => control.name === `${PLACE}/${name}` && !control.closest('[hidden]'))
      ? entered(form, `${PLACE}/${name}`).trim()
      : '';
  const method = text('extrapolation/method');
  return !text('kind')
    ? undefined
    : {
        kind: text('kind'),
        currency: text('currency') || undefined,
        frequency: numeric(text('frequency')),
        spread: scaled(text('spread'), 10000),
        rates: byTenor(text('rates'), 100),
        dataset: text('dataset') || undefined,
        country: text('country') || undefined,
        volatilityAdjustment: text('volatilityAdjustment') ? true : undefined,
        extrapolation: !method
          ? undefined
          : {
              method,
              ufr: scaled(text('extrapolation/ufr'), 100),
              alpha: numeric(text('extrapolation/alpha')),
              lastLiquidPoint: tenorOf(text('extrapolation/lastLiquidPoint')) || undefined,
              weights: byTenor(text('extrapolation/weights'), 1),
            },
      };
}

/** @param {Api['Dataset'][]} datasets */
export function discountCurveFields(datasets) {
  const kind = select([
    ['', 'None'],
    ['swap', 'Swap rates'],
    ['par', 'Par yields'],
    ['zero', 'Annual zero rates'],
    ['eiopa', "EIOPA's workbook"],
  ]);
  const method = select([['', 'flat-forward'], 'smith-wilson', 'smoothing-point']);
  const quoted = () => Boolean(kind.value) && kind.value !== 'eiopa';
  const published = () => kind.value === 'eiopa';
  /** @type {[shown: () => boolean, label: string, name: string, control: Control, hint?: string][]} */
  const offered = [
    [() => Boolean(kind.value), 'Currency', 'currency', input('', 'EUR')],
    [() => Boolean(kind.value), 'Spread, bp', 'spread', input('', 0)],
    [() => quoted() && kind.value !== 'zero', 'Coupons a year', 'frequency', input('', 1)],
    [
      quoted,
      'Rates, %',
      'rates',
      h('textarea', { rows: 4, placeholder: '1y\t2.176\n10y\t2.927' }),
      'A tenor and its rate on each line',
    ],
    [quoted, 'Extrapolation', 'extrapolation/method', method],
    [() => quoted() && Boolean(method.value), 'Ultimate forward rate, %', 'extrapolation/ufr', input()],
    [() => quoted() && Boolean(method.value), 'Alpha', 'extrapolation/alpha', input('', 'automatic')],
    [
      () => quoted() && method.value === 'smith-wilson',
      'Last liquid point',
      'extrapolation/lastLiquidPoint',
      input('', 'the last quote'),
    ],
    [
      () => quoted() && method.value === 'smoothing-point',
      'Weights',
      'extrapolation/weights',
      h('textarea', { rows: 3, placeholder: '20y\t0.33\n30y\t0.67' }),
    ],
    [
      published,
      'Dataset',
      'dataset',
      select(datasets.filter(dataset => dataset.curves.length).map(datasetChoice)),
      'Upload the workbooks under History',
    ],
    [published, 'Country', 'country', input('', 'EUR')],
    [published, 'Volatility adjustment', 'volatilityAdjustment', select([['', 'without'], 'with'])],
  ];
  const shown = offered.map(([, label, name, control, hint]) => field(label, `${PLACE}/${name}`, control, hint));
  const update = () =>
    shown.forEach((element, i) => {
      element.hidden = !offered[i][0]();
    });
  update();
  return h(
    'fieldset',
    { onchange: update },
    h('legend', {}, 'Or a discount curve'),
    fields(field('Kind', `${PLACE}/kind`, kind), shown),
  );
}

/** From a matrix in basis points, with the tenors across and the expiries down. An empty cell is no quote. @param {string} text */
export function swaptionsOf(text) {
  const [head, ...rows] = rowsOf(text);
  if (!head) {
    return undefined;
  }
  const tenors = head
    .slice(/^\d/.test(head[0]) && head.length < Math.max(...rows.map(row => row.length)) ? 0 : 1)
    .map(tenorOf);
  return rows.flatMap(([expiry, ...cells]) =>
    cells.flatMap((cell, i) =>
      cell ? [{ expiry: tenorOf(expiry), tenor: tenors[i], volatility: scaled(cell, 10000) }] : [],
    ),
  );
}

export const swaptionField = () =>
  field(
    'Normal volatilities of swaptions, bp',
    '/swaptions',
    h('textarea', { rows: 4, placeholder: '\t5y\t10y\n5y\t60.4\t66.1\n10y\t67.6\t66.9' }),
    'Tenors across, expiries down',
  );

/** Fits the factors, and puts them into the form's parameters. */
export function fitFields() {
  const outcome = h('div');
  const button = requestButton('Fit', async () => {
    const form = /** @type {HTMLFormElement} */ (button.form);
    /** @type {Api['SwaptionFitResult']} */
    const fit = await post('v1/market-fits', {
      discountCurve: discountCurveOf(form),
      curve: curveOf(form),
      valuationDate: entered(form, '/valuationDate') || undefined,
      factors: Number(entered(form, '/factors')),
      frequency: numeric(entered(form, '/frequency')),
      swaptions: swaptionsOf(entered(form, '/swaptions')),
    });
    for (const [name, value] of Object.entries(fit.parameters)) {
      for (const control of controlsIn(form).filter(each => each.name === `/parameters/${name}`)) {
        control.value = JSON.stringify(value);
        control.closest('details')?.setAttribute('open', '');
      }
    }
    fill(
      outcome,
      figures([
        [
          'Root mean square error',
          `${fixed(1e4 * fit.rmsError, 1)} bp`,
          'The factors and their correlation are now among the parameters',
        ],
      ]),
      notices(fit.warnings),
      h(
        'details',
        {},
        h('summary', {}, 'Each quote'),
        table(
          [
            ['Expiry', line => line.expiry],
            ['Tenor', line => line.tenor],
            ['Market', line => fixed(1e4 * line.volatility, 1), true],
            ['Model', line => fixed(1e4 * line.modelVolatility, 1), true],
          ],
          fit.swaptions,
        ),
      ),
    );
  });
  return h(
    'details',
    {},
    h('summary', {}, 'Fit the rates to swaptions'),
    fields(
      field(
        'Factors',
        '/factors',
        select([
          ['1', 'One: Hull-White'],
          ['2', 'Two: G2++'],
        ]),
      ),
      field('Fixed payments a year', '/frequency', input('', 1)),
      swaptionField(),
    ),
    actions(button),
    outcome,
  );
}
