// Picks representatives, and shows a selection's over the funnel of its parent.
import { get, post } from '../api.js';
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
import { batchView } from './adaptive.js';
import { criteriaChoices, seriesNames, seriesPicker } from './choices.js';
import { funnelOf, pathsOf, plotOf } from './funnel.js';

/** @type {Choice[]} */
const METHODS = [
  ['tail', 'tail: keeps the CTE'],
  ['adaptive', 'adaptive: a CTE with an error bar'],
  ['significance', 'significance: VM-20'],
  ['pivot', 'pivot: Chueh'],
  ['clara', 'clara: k-medoids'],
];
const MOST_DRAWN = 200;

/** @param {OpenSet} set */
function picker(set) {
  const path = `${set.path}/selections`;
  /** @param {HTMLFormElement} element */
  const request = element => {
    const method = entered(element, '/method');
    return {
      method,
      methodVersion: method === 'tail' ? 2 : undefined,
      size: numeric(entered(element, '/size')),
      series: listed(entered(element, '/series')),
      criteria: listed(entered(element, '/criteria')),
      weights: entered(element, '/weights') || undefined,
      level: numeric(entered(element, '/level')),
      name: entered(element, '/name') || undefined,
    };
  };
  return form(
    [
      h('h2', {}, set.origin === 'selected' ? 'Pick fewer still' : 'Pick a few scenarios to stand for all'),
      fields(
        field('Method', '/method', select(METHODS)),
        field('How many', '/size', input(Math.min(50, set.scenarios ?? 50))),
        seriesPicker('/series', seriesNames(set), 'automatic', 'Those that your model depends on'),
        field('Must pass', '/criteria', select(criteriaChoices(set)), 'For tail'),
        field('Weights', '/weights', select([['', 'as they fit best'], 'equal']), 'For tail'),
        field('CTE level', '/level', input('', 90), 'For adaptive'),
        field('Name', '/name', input()),
      ),
    ],
    'Pick',
    async element => {
      /** @type {ScenarioSet} */
      const selection = await post(path, request(element));
      location.hash = `#/sets/${selection.id}/selection`;
    },
    curlButton(element => [path, { body: request(element) }]),
  );
}

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
async function picksOf(set, query) {
  /** @type {Api['PickList']} */
  const { picks, quality } = await get(`${set.path}/picks`);
  const drawn = `1-${picks[Math.min(picks.length, MOST_DRAWN) - 1].scenario}`;
  /** @type {Figure[]} */
  const errors = Object.entries(quality.meanCteError).map(([level, error]) => [
    `Error of CTE(${level})`,
    percent(error, 1),
    `worst ${percent(quality.worstCteError[level], 1)}`,
  ]);
  return [
    explorer(
      query,
      field('Series', 'series', select(seriesNames(set), set.request.series?.[0])),
      async ({ series }) => {
        const parent = set.parent ? await funnelOf(set.parent, { series }).catch(() => null) : null;
        return [
          plotOf(set, parent ?? (await funnelOf(set.id, { series })), null, await pathsOf(set, series, drawn)),
          muted(
            `${picks.length > MOST_DRAWN ? `The first ${MOST_DRAWN}` : 'The'} picks over ${parent ? "the parent's" : 'their own'} funnel. A heavier pick has a thicker line.`,
          ),
        ];
      },
    ),
    figures([...errors, ['Effective size', fixed(quality.effectiveSize, 1)]]),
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

/** @type {Tab} */
export const selectionTab = (set, query) =>
  set.request.method === 'adaptive' ? batchView(set) : set.origin === 'selected' ? picksOf(set, query) : picker(set);
