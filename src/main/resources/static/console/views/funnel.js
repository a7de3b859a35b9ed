// The funnel of doubt, with a second set or some scenarios over it.
import { get, list, SETS, send, withQuery } from '../api.js';
import { actions, notices } from '../dom.js';
import { field, select } from '../fields.js';
import { isPercent, setChoices } from '../format.js';
import { curlButton, explorer, saveButton } from '../forms.js';
import { funnelPlot } from '../plot.js';
import { measureField, seriesField } from './choices.js';

/**
 * The levels of some scenarios, read from the CSV download.
 * @type {(set: OpenSet, series: string, numbers: string) => Promise<ScenarioPath[]>}
 */
export async function pathsOf(set, series, numbers) {
  const text = await (await send('GET', withQuery(`${set.path}/scenarios.csv`, { series, numbers }))).text();
  const rows = text
    .trim()
    .split('\n')
    .slice(1)
    .map(line => line.split(',').map(Number));
  return [...Map.groupBy(rows, row => row[0]).values()].map(own => ({
    months: own.map(row => row[1]),
    values: own.map(row => row[row.length - 1]),
    weight: set.weighted ? own[0][2] : 1,
  }));
}

/** @type {(set: ScenarioSet, funnel: Api['Funnel'], other: Api['Funnel'] | null, paths: ScenarioPath[]) => HTMLElement} */
export function plotOf(set, funnel, other, paths) {
  const inPercent = isPercent(set, funnel.series, funnel.measure);
  const lowest = [funnel, other].flatMap(each => each?.percentiles['1'] ?? []).map(Number);
  const wealth = set.series.some(series => series.name === funnel.series && series.kind === 'index');
  return funnelPlot({
    funnel,
    other,
    paths,
    inPercent,
    log:
      wealth &&
      !inPercent &&
      lowest.every(value => value > 0) &&
      Math.max(...funnel.percentiles['99'].map(Number)) > 5 * Math.min(...lowest),
  });
}

/** @type {(id: string, subject: Query) => Promise<Api['Funnel']>} */
export const funnelOf = (id, subject) => get(withQuery(`${SETS}/${encodeURIComponent(id)}/funnel`, subject));

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
export async function funnelTab(set, query) {
  /** @type {ScenarioSet[]} */
  const finished = await list(SETS, { status: 'succeeded' });
  const others = finished.filter(other => other.id !== set.id);
  return explorer(
    query,
    [
      seriesField(set),
      measureField(set),
      field('Compare with', 'compare', select([['', 'No other set'], ...setChoices(others)])),
      set.origin === 'generated' && field('Sample scenarios', 'paths', select([['', 'None'], '5', '20', '50'])),
    ],
    async ({ compare, paths, ...subject }) => {
      const [funnel, other, samples] = await Promise.all([
        funnelOf(set.id, subject),
        compare ? funnelOf(compare, subject) : null,
        paths && !subject.measure ? pathsOf(set, subject.series, `1-${paths}`) : [],
      ]);
      return [
        notices(funnel.warnings.filter(warning => !set.warnings.includes(warning))),
        plotOf(set, funnel, other, samples),
        actions(
          saveButton(
            'Save the chart',
            withQuery(`${set.path}/funnel.svg`, { ...subject, compare, paths }),
            'funnel.svg',
          ),
          saveButton('Save as CSV', withQuery(`${set.path}/funnel.csv`, subject), 'funnel.csv'),
          curlButton(() => [withQuery(`${set.path}/funnel`, subject)]),
        ),
      ];
    },
  );
}
