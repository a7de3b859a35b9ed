// The Academy's tests, each with the margin by which it passed or failed.
import { get, withQuery } from '../api.js';
import { actions, badge, figures, notices, table } from '../dom.js';
import { percent, valueFormat } from '../format.js';
import { curlButton, explorer, field, input, saveButton, select } from '../forms.js';

/** @param {boolean} passed */
const verdict = passed => (passed ? badge('pass', '✓ Pass') : badge('fail', '✕ Fail'));

/** @type {Tab} */
export function calibrationTab(set, query) {
  /** @type {Choice[]} */
  const indices = set.series
    .filter(series => series.kind === 'index')
    .map(series => [series.name, `Equity, 2005: ${series.name}`]);
  const hasRates =
    ['rate_1y', 'rate_20y'].every(name => set.series.some(series => series.name === name)) || !indices.length;
  /** @type {Choice[]} */
  const criteria = hasRates ? [['', 'Interest rates, 2008'], ...indices] : indices;
  return explorer(
    query,
    [
      field('Criteria', 'series', select(criteria)),
      hasRates &&
        field(
          'Mean reversion point',
          'meanReversionPoint',
          input('', 'by the valuation date'),
          'Of the benchmark, as a decimal',
        ),
    ],
    async ({ series, meanReversionPoint }) => {
      const chosen = series ? { series } : { meanReversionPoint };
      /** @type {Api['Calibration']} */
      const report = await get(withQuery(`${set.path}/calibration`, chosen));
      /** @type {(name: 'value' | 'standardError' | 'benchmark' | 'bound' | 'margin') => (test: Api['TestResult']) => string} */
      const cell = name => test => valueFormat(set, test.series)(test[name], name === 'standardError' ? 3 : 2);
      const passes = report.tests.filter(test => test.passed).length;
      return [
        figures([
          ['Tests passed', [`${passes} of ${report.tests.length} `, verdict(report.passed)], report.criteria],
          report.benchmark && [
            'Mean reversion point',
            percent(report.benchmark.meanReversionPoint),
            report.benchmark.source,
          ],
          !series && ['Inverted months', percent(report.inversionFrequency, 1)],
        ]),
        notices(report.warnings.filter(warning => !set.warnings.includes(warning))),
        table(
          [
            ['Series', test => test.series],
            ['Month', test => (test.pooled ? `1 to ${test.month}` : test.month), true],
            ['Percentile', test => test.percentile, true],
            ['Value', cell('value'), true],
            ['Standard error', cell('standardError'), true],
            report.benchmark && ['Benchmark', cell('benchmark'), true],
            ['Must be', test => `${test.side === 'at-most' ? '≤' : '≥'} ${cell('bound')(test)}`, true],
            ['Margin', cell('margin'), true],
            ['Result', test => verdict(test.passed)],
          ],
          report.tests,
        ),
        actions(
          saveButton('Save as CSV', withQuery(`${set.path}/calibration.csv`, chosen), 'calibration.csv'),
          curlButton(() => [withQuery(`${set.path}/calibration`, chosen)]),
        ),
      ];
    },
  );
}
