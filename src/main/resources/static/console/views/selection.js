// Picks representatives, and shows a selection's over the funnel of its parent.
import { get, post, SETS, withQuery } from '../api.js';
import { actions, figures, h, muted, table } from '../dom.js';
import { fixed, percent } from '../format.js';
import {
  curlButton,
  entered,
  explorer,
  field,
  fields,
  form,
  input,
  listed,
  numeric,
  saveButton,
  select,
} from '../forms.js';
import { seriesNames } from './choices.js';
import { pathsOf, plotOf } from './funnel.js';

const METHODS = [
  ['tail', 'tail: keeps the CTE'],
  ['significance', 'significance: VM-20'],
  ['pivot', 'pivot: Chueh'],
  ['clara', 'clara: k-medoids'],
];
const MOST_DRAWN = 200;

function picker(set) {
  const path = `${set.path}/selections`;
  const request = element => ({
    method: entered(element, '/method'),
    size: numeric(entered(element, '/size')),
    series: listed(entered(element, '/series')),
    name: entered(element, '/name') || undefined,
  });
  return form(
    [
      h('h2', {}, set.origin === 'selected' ? 'Pick fewer still' : 'Pick a few scenarios to stand for all'),
      fields(
        field('Method', '/method', select(METHODS)),
        field('How many', '/size', input(Math.min(50, set.scenarios))),
        field('Series', '/series', input('', 'automatic'), 'Those that your model depends on'),
        field('Name', '/name', input()),
      ),
    ],
    'Pick',
    async element => {
      location.hash = `#/sets/${(await post(path, request(element))).id}/selection`;
    },
    curlButton(element => [path, { body: request(element) }]),
  );
}

async function picksOf(set, query) {
  const { picks, quality } = await get(`${set.path}/picks`);
  const drawn = `1-${picks.slice(0, MOST_DRAWN).at(-1).scenario}`;
  return [
    explorer(query, field('Series', 'series', select(seriesNames(set), set.request.series[0])), async ({ series }) => {
      const parent = await get(withQuery(`${SETS}/${set.parent}/funnel`, { series })).catch(() => null);
      return [
        plotOf(
          set,
          parent ?? (await get(withQuery(`${set.path}/funnel`, { series }))),
          null,
          await pathsOf(set, series, drawn),
        ),
        muted(
          `${picks.length > MOST_DRAWN ? `The first ${MOST_DRAWN}` : 'The'} picks over ${parent ? "the parent's" : 'their own'} funnel. A heavier pick has a thicker line.`,
        ),
      ];
    }),
    figures([
      ...Object.entries(quality.meanCteError).map(([level, error]) => [
        `Error of CTE(${level})`,
        percent(error, 1),
        `worst ${percent(quality.worstCteError[level], 1)}`,
      ]),
      ['Effective size', fixed(quality.effectiveSize, 1)],
    ]),
    muted('The errors are against the parent, on generic payoffs that played no part in the picking.'),
    h(
      'details',
      {},
      h('summary', {}, 'The picks and their weights'),
      table(
        [
          ['Scenario', pick => pick.scenario, true],
          ['Weight', pick => percent(pick.weight, 3), true],
        ],
        picks.slice(0, 1000),
      ),
      actions(saveButton('Save as CSV', `${set.path}/picks.csv`, 'picks.csv')),
    ),
    h('details', {}, h('summary', {}, 'Pick from this selection'), picker(set)),
  ];
}

export const selectionTab = (set, query) => (set.origin === 'selected' ? picksOf(set, query) : picker(set));
