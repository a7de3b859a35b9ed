// The tests of a risk-neutral set against today's prices.
import { list, post, send, withQuery } from '../api.js';
import { actions, figures, h, loading, muted, notices, table } from '../dom.js';
import { fixed, percent } from '../format.js';
import { entered, explorer, field, fields, form, input, numeric, requestButton, saveAs, select } from '../forms.js';
import { discountCurveFields, discountCurveOf, swaptionField, swaptionsOf } from '../market.js';
import { verdict } from './calibration.js';

/** @param {Api['ConsistencyLine'][]} lines */
function linesTable(lines) {
  /** @type {(name: 'target' | 'estimate' | 'standardError' | 'lower' | 'upper') => (line: Api['ConsistencyLine']) => string} */
  const cell = name => line => {
    const value = line[name];
    return line.test === 'swaption' && value != null
      ? `${fixed(1e4 * value, 1)} bp`
      : ['index-option', 'fx-option', 'spread'].includes(line.test) ||
          ['mean', 'volatility'].includes(line.statistic ?? '')
        ? percent(value)
        : fixed(value, 4);
  };
  return table(
    [
      [
        'Test',
        line =>
          line.statistic ??
          `${line.test.replace('-', ' ')}${line.strike ? ` at ${line.strike}` : ''}, against the ${line.against}`,
      ],
      ['Of', line => (line.test === 'swaption' ? `${line.tenor} ${line.currency ?? ''}` : line.series)],
      ['Month', line => line.month, true],
      ['Target', cell('target'), true],
      ['Estimate', cell('estimate'), true],
      ['Standard error', cell('standardError'), true],
      ['95% band', line => `${cell('lower')(line)} to ${cell('upper')(line)}`, true],
      ['Result', line => (line.passed == null ? '–' : verdict(line.passed))],
    ],
    lines,
  );
}

/** @type {(set: OpenSet, query: URLSearchParams, options: object) => Promise<Content>} */
async function report(set, query, options) {
  const path = `${set.path}/market-consistency`;
  /** @type {Api['Consistency']} */
  const answer = await post(path, options);
  /** @param {string} address */
  const saved = async address => URL.createObjectURL(await (await send('POST', address, options)).blob());
  const martingales = answer.tests.filter(line =>
    ['deflator', 'bond', 'index', 'currency', 'inflation', 'real-bond', 'bond-fund'].includes(line.test),
  );
  const others = answer.tests.filter(line => !martingales.includes(line) || line.passed === false);
  const passes = answer.tests.filter(line => line.passed !== false).length;
  return [
    answer.passed != null &&
      figures([
        [
          'Tests passed',
          [`${passes} of ${answer.tests.length} `, verdict(answer.passed)],
          `Each within ${fixed(answer.criticalValue)} standard errors. The rule is Scengen's own`,
        ],
      ]),
    notices(answer.warnings),
    answer.skipped.map(each => muted(`Not tested: ${each}`)),
    martingales.length > 0 &&
      explorer(
        query,
        field('Martingale test of', 'series', select([...new Set(martingales.map(line => line.series))])),
        async ({ series }) => [
          h('img', {
            class: 'picture',
            src: await saved(withQuery(`${path}.svg`, { series })),
            alt: `Martingale test of ${series}`,
          }),
          h(
            'details',
            {},
            h('summary', {}, 'Its figures'),
            linesTable(martingales.filter(line => line.series === series)),
          ),
        ],
      ),
    others.length > 0 && linesTable(others),
    actions(requestButton('Save as CSV', async () => saveAs(await saved(`${path}.csv`), 'market-consistency.csv'))),
  ];
}

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function consistencyTab(set, query) {
  const indices = set.series.filter(series => series.kind === 'index').map(series => series.name);
  return [
    loading(() => report(set, query, {})),
    h(
      'details',
      {},
      h('summary', {}, 'Test against quotes or a curve of your own'),
      form(
        [
          fields(
            field('Deflator', '/deflator', select([['', 'automatic'], ...indices])),
            field(
              'The yields are',
              '/basis',
              select([['', 'automatic'], 'bond-equivalent', 'annual-par', 'annual-spot', 'continuous-spot', 'price']),
            ),
            field('Allowed error of fit', '/fitTolerance', input('', 0), 'As a share of each quote'),
            swaptionField(),
          ),
          discountCurveFields(await list('v1/datasets')),
        ],
        'Test',
        async element =>
          report(set, query, {
            deflator: entered(element, '/deflator') || undefined,
            basis: entered(element, '/basis') || undefined,
            fitTolerance: numeric(entered(element, '/fitTolerance')),
            swaptions: swaptionsOf(entered(element, '/swaptions')),
            discountCurve: discountCurveOf(element),
          }),
      ),
    ),
  ];
}
