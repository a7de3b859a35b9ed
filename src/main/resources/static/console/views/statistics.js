// The distribution at chosen months: as a table, and as a histogram with history beside it.
import { get, list, send, withQuery } from '../api.js';
import { actions, figures, h, notices, table } from '../dom.js';
import { field, input, select } from '../fields.js';
import { datasetChoice, fixed, valueFormat, whole } from '../format.js';
import { curlButton, explorer, saveButton } from '../forms.js';
import { measureField, seriesField } from './choices.js';

/**
 * The columns of a statistics row, for a table.
 * @type {(spell: Spelling) => Column<Api['StatisticsRow'] | Api['YearRow']>[]}
 */
export function summaryColumns(spell) {
  /** @type {(level: number, name: string) => Column<Api['StatisticsRow'] | Api['YearRow']>} */
  const percentile = (level, name) => [name, row => spell(row.percentiles[level]), true];
  return [
    ['Mean', row => spell(row.mean), true],
    ['Deviation', row => spell(row.stdDev), true],
    percentile(1, '1st'),
    percentile(5, '5th'),
    percentile(50, 'Median'),
    percentile(95, '95th'),
    percentile(99, '99th'),
  ];
}

/** @type {Tab} */
export function statisticsTab(set, query) {
  return explorer(
    query,
    [seriesField(set), measureField(set), field('Months', 'months', input('', '12, 60, 120, 240, 360'))],
    async chosen => {
      const path = withQuery(`${set.path}/statistics`, chosen);
      /** @type {Api['Statistics']} */
      const { rows } = await get(path);
      const spell = valueFormat(set, chosen.series, chosen.measure);
      return [
        table(
          [
            ['Month', row => row.month, true],
            ...summaryColumns(spell),
            ['Least', row => spell(row.min), true],
            ['Greatest', row => spell(row.max), true],
            ['Skewness', row => fixed(row.skewness), true],
            ['Kurtosis', row => fixed(row.kurtosis), true],
            ['Dispersion', row => fixed(row.dispersion), true],
          ],
          rows,
        ),
        actions(
          saveButton('Save as CSV', withQuery(`${set.path}/statistics.csv`, chosen), 'statistics.csv'),
          curlButton(() => [path]),
        ),
      ];
    },
  );
}

/**
 * An image cannot carry the key, so it is fetched first.
 * @type {(path: string, alt: string) => Promise<HTMLElement>}
 */
async function picture(path, alt) {
  const src = URL.createObjectURL(await (await send('GET', path)).blob());
  return h('img', { class: 'picture', src, alt, onload: () => URL.revokeObjectURL(src) });
}

/** @type {(set: OpenSet, chosen: Query) => Promise<Content>} */
async function fitOf(set, chosen) {
  /** @type {Api['Fit']} */
  const fit = await get(withQuery(`${set.path}/fit`, chosen));
  const path = withQuery(`${set.path}/fit.svg`, chosen);
  return [
    await picture(path, 'The distribution functions of the scenarios and of history'),
    figures([
      ['Kolmogorov-Smirnov D', fixed(fit.kolmogorovSmirnov.d, 3), `p = ${fixed(fit.kolmogorovSmirnov.pValue, 4)}`],
      ['Chi-square', fixed(fit.chiSquare.statistic, 1), `p = ${fixed(fit.chiSquare.pValue, 4)}`],
      ['Observations', whole(fit.observations)],
    ]),
    notices(fit.warnings),
    actions(saveButton('Save the chart', path, 'fit.svg')),
  ];
}

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function histogramTab(set, query) {
  /** @type {Api['Dataset'][]} */
  const datasets = await list('v1/datasets');
  return explorer(
    query,
    [
      seriesField(set),
      measureField(set),
      field('Month', 'month', input('', Math.min(12, set.months ?? 12))),
      field('History', 'dataset', select([['', 'None'], ...datasets.map(datasetChoice)])),
      datasets.length > 0 && [
        field('Its column', 'column', input('', 'the same series')),
        field('The column holds', 'values', select([['', 'levels'], 'returns'])),
        field('From', 'from', input('', '1953-04')),
        field('To', 'to', input()),
      ],
    ],
    async chosen => {
      const path = withQuery(`${set.path}/histogram.svg`, chosen);
      return [
        await picture(path, `Histogram of ${chosen.series}`),
        actions(
          saveButton('Save the chart', path, 'histogram.svg'),
          saveButton('Save as CSV', withQuery(`${set.path}/histogram.csv`, chosen), 'histogram.csv'),
          curlButton(() => [withQuery(`${set.path}/histogram`, chosen)]),
        ),
        chosen.dataset && (await fitOf(set, chosen)),
      ];
    },
  );
}
