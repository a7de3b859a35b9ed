// Controls that several tabs of a set share.
import { field, select } from '../forms.js';

/** @param {ScenarioSet} set */
export function seriesNames(set) {
  const names = set.series.map(series => series.name);
  return names.includes('rate_1y') && names.includes('rate_20y') ? [...names, 'spread'] : names;
}

/** @param {ScenarioSet} set */
export const seriesField = set => field('Series', 'series', select(seriesNames(set), 'rate_20y'));

/** @param {ScenarioSet} set */
export const measureField = set =>
  set.series.some(series => series.kind === 'index') &&
  field(
    'Measure',
    'measure',
    select([
      ['', 'level'],
      ['period-return', '12-month return'],
      ['annualized-return', 'annualised return'],
    ]),
  );
