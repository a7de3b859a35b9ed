// The fields of a risk-neutral request: the discount curve, and the swaptions that its rates are fitted to.
import { post } from './api.js';
import { mapReader } from './cells.js';
import { withWholeCurve } from './curve.js';
import { actions, figures, h, muted, notices, table } from './dom.js';
import { clearFaults, showFaults } from './faults.js';
import { cellsBox, field, fields, fold, group, input, requestOf, select, typed } from './fields.js';
import { datasetChoice, fixed } from './format.js';
import { requestButton } from './forms.js';
import { enter, enterLists } from './schema.js';
import { MATRIX, SWAPTIONS } from './tables.js';
import { BOOLEAN, numberReader } from './units.js';

const PLACE = '/discountCurve';
const COUNT = numberReader('count');

/** @type {(draft: Draft, datasets: Api['Dataset'][]) => Content} */
function publishedFields(draft, datasets) {
  const offered = datasets.filter(dataset => dataset.curves.length);
  const curves = (offered.find(each => each.id === draft.get(`${PLACE}/dataset`)) ?? offered[0])?.curves ?? [];
  return [
    field('Dataset', `${PLACE}/dataset`, select(offered.map(datasetChoice)), 'Upload the workbooks under History'),
    field(
      'Country',
      `${PLACE}/country`,
      select([['', "The currency's, else the euro"], ...new Map(curves.map(curve => [curve.code, curve.name]))]),
    ),
    typed(
      'Volatility adjustment',
      `${PLACE}/volatilityAdjustment`,
      BOOLEAN,
      select([
        ['', 'without'],
        ['yes', 'with'],
      ]),
    ),
  ];
}

/** @type {(draft: Draft, kind: string) => Content} */
function quotedFields(draft, kind) {
  const place = `${PLACE}/extrapolation`;
  const method = draft.get(`${place}/method`);
  return [
    kind !== 'zero' && typed('Coupons a year', `${PLACE}/frequency`, COUNT, input('', 1)),
    typed(
      'Rates',
      `${PLACE}/rates`,
      mapReader('percent', true, { minimum: -0.1, maximum: 0.49 }),
      cellsBox('1y\t2.176\n10y\t2.927\n20y\t3.233'),
      'A tenor and its rate on each line',
    ),
    field('Extrapolation', `${place}/method`, select([['', 'flat-forward'], 'smith-wilson', 'smoothing-point'])),
    Boolean(method) && [
      typed('Ultimate forward rate', `${place}/ufr`, numberReader('percent', { minimum: -0.05, maximum: 0.2 })),
      typed('Alpha', `${place}/alpha`, numberReader('number'), input('', 'automatic')),
    ],
    method === 'smith-wilson' &&
      field(
        'Last liquid point',
        `${place}/lastLiquidPoint`,
        input('', 'automatic'),
        'As 20y. By default the last quote',
      ),
    method === 'smoothing-point' &&
      typed('Weights', `${place}/weights`, mapReader('number', true), cellsBox('20y\t0.33\n30y\t0.67')),
  ];
}

/** @type {(draft: Draft, datasets: Api['Dataset'][], none: string) => HTMLElement} */ export function discountCurveFields(
  draft,
  datasets,
  none,
) {
  const kind = draft.get(`${PLACE}/kind`);
  return group(
    'Discount curve',
    fields(
      field(
        'Kind',
        `${PLACE}/kind`,
        select([
          ['', none],
          ['swap', 'Swap rates'],
          ['par', 'Par yields'],
          ['zero', 'Annual zero rates'],
          ['eiopa', "EIOPA's workbook"],
        ]),
      ),
      Boolean(kind) && [
        field('Currency', `${PLACE}/currency`, input(), 'As EUR'),
        typed('Spread', `${PLACE}/spread`, numberReader('bp', { minimum: -0.05, maximum: 0.05 }), input('', 0)),
        kind === 'eiopa' ? publishedFields(draft, datasets) : quotedFields(draft, kind),
      ],
    ),
  );
}

export const swaptionField = () =>
  typed(
    'Normal volatilities of swaptions',
    '/swaptions',
    SWAPTIONS,
    cellsBox('\t5y\t10y\n5y\t60.4\t66.1\n10y\t67.6\t66.9'),
    'Tenors across, expiries down',
  );

/** Fits a form's factors to its swaptions, and enters them among its parameters. */
export class RateFit {
  /** The fields that belong to the fit, and not to the set. */
  static FIELDS = /^\/(swaptions|factors|frequency)$/;
  /** Each draft's last fit, and what it was asked. @type {WeakMap<Draft, {asked: string, view: Content}>} */
  static #last = new WeakMap();

  /** The schema and the defaults are those of the parameters. @param {Draft} draft @param {Schema} schema @param {unknown} defaults */
  constructor(draft, schema, defaults) {
    this.draft = draft;
    this.schema = schema;
    this.defaults = defaults;
  }

  fields() {
    const button = requestButton('Fit', () => {
      const form = /** @type {HTMLFormElement} */ (button.form);
      RateFit.#last.delete(this.draft);
      clearFaults(form);
      outcome.replaceChildren(muted('Fitting…'));
      this.draft.pending = this.run(form).catch(problem => outcome.replaceChildren(showFaults(form, problem)));
      return this.draft.pending;
    });
    const outcome = h('div', { 'aria-live': 'polite' }, RateFit.#last.get(this.draft)?.view);
    button.dataset.focus = 'fit';
    const element = fold(
      'Fit the rates to swaptions',
      'fit',
      fields(
        typed(
          'Factors',
          '/factors',
          COUNT,
          select([
            ['1', 'One: Hull-White'],
            ['2', 'Two: G2++'],
          ]),
        ),
        typed('Fixed payments a year', '/frequency', COUNT, input('', 1)),
        swaptionField(),
      ),
      actions(button),
      outcome,
    );
    element.addEventListener('input', () => {
      RateFit.#last.delete(this.draft);
      outcome.replaceChildren();
    });
    return element;
  }

  /** Does nothing if these quotes have been fitted on this curve already. @param {HTMLFormElement} form */
  async run(form) {
    const request = withWholeCurve(
      requestOf(form, /^\/(swaptions|factors|frequency|discountCurve|curve|valuationDate)/),
      form,
      true,
    );
    const asked = JSON.stringify(request);
    if (RateFit.#last.get(this.draft)?.asked === asked) {
      return;
    }
    /** @type {Api['SwaptionFitResult']} */
    const fit = await post('v1/market-fits', request);
    enterLists(this.draft, this.schema, '/parameters', this.defaults);
    const correlation = this.#correlationWith(fit.parameters.factors.length, fit.parameters.correlation);
    enter(this.draft, this.schema, '/parameters', { factors: fit.parameters.factors, correlation });
    RateFit.#last.set(this.draft, { asked, view: fitView(fit) });
    this.draft.redraw();
  }

  /**
   * The typed matrix with the fitted factors in place of the old. An index keeps its correlations, and has none with a new factor.
   * @type {(count: number, ofFactors?: number[][] | null) => number[][]}
   */
  #correlationWith(count, ofFactors) {
    const text = this.draft.get('/parameters/correlation');
    const old = /** @type {number[][]} */ (text.trim() ? MATRIX.read(text) : []);
    const before = this.draft.get('/parameters/factors').match(/\d+/g)?.length ?? 0;
    const size = count + Math.max(0, old.length - before);
    /** @param {number} i */
    const earlier = i => (i >= count ? i - count + before : i < before ? i : -1);
    return Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) =>
        i === j ? 1 : ((i < count && j < count ? ofFactors?.[i][j] : old[earlier(i)]?.[earlier(j)]) ?? 0),
      ),
    );
  }
}

/** @param {Api['SwaptionFitResult']} fit */
function fitView(fit) {
  return [
    figures([
      [
        'Root mean square error',
        `${fixed(1e4 * fit.rmsError, 1)} bp`,
        'The factors and their correlation are now among the parameters',
      ],
    ]),
    notices(fit.warnings),
    fold(
      'Each quote',
      'quotes',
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
  ];
}
