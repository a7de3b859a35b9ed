// Picks representatives, and shows a selection's over the funnel of its parent.
import { get, withQuery } from '../api.js';
import { actions, figures, h, muted, table } from '../dom.js';
import { field, fields, fold, input, requestOf, select, typed } from '../fields.js';
import { fixed, percent } from '../format.js';
import { explorer, saveButton, setForm } from '../forms.js';
import { listReader, numberReader } from '../units.js';
import { batchView } from './adaptive.js';
import { verdict } from './calibration.js';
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
  /** @param {Draft} draft */
  const content = draft => {
    const method = draft.get('/method') || 'tail';
    return [
      h('h2', {}, set.links.picks ? 'Pick fewer still' : 'Pick a few scenarios to stand for all'),
      fields(
        field('Method', '/method', select(METHODS)),
        typed('How many', '/size', numberReader('count', { minimum: 1 }), input(Math.min(50, set.scenarios ?? 50))),
        method === 'tail' && [
          typed('Must pass', '/criteria', listReader(), select(criteriaChoices(set))),
          field('Weights', '/weights', select([['', 'as they fit best'], 'equal'])),
        ],
        method === 'adaptive' &&
          typed('CTE level', '/level', numberReader('level', { minimum: 50, maximum: 99 }), input('', 90)),
        field('Name', '/name', input()),
        method !== 'significance' &&
          seriesPicker('/series', seriesNames(set), 'automatic', 'Those that your model depends on'),
      ),
    ];
  };
  return setForm(
    content,
    'Pick',
    `${set.path}/selections`,
    element => {
      const request = requestOf(element);
      return { ...request, methodVersion: request.method === 'tail' ? 2 : undefined };
    },
    'selection',
  );
}

/** @type {(set: OpenSet, criteria: string) => Promise<Figure>} */
async function verdictOn(set, criteria) {
  /** @type {Api['Calibration']} */
  const { tests, passed } = await get(withQuery(`${set.path}/calibration`, { criteria }));
  return [
    'Tests passed',
    [`${tests.filter(test => test.passed).length} of ${tests.length} `, verdict(passed)],
    criteria,
  ];
}

/** @type {(set: OpenSet, query: URLSearchParams) => Promise<Content>} */
async function picksOf(set, query) {
  /** @type {[Api['PickList'], ...Figure[]]} */
  const [{ picks, quality }, ...verdicts] = await Promise.all([
    get(`${set.path}/picks`),
    ...(set.request.criteria ?? []).map(each => verdictOn(set, each)),
  ]);
  const drawn = `1-${picks[Math.min(picks.length, MOST_DRAWN) - 1].scenario}`;
  /** @type {Figure[]} */
  const errors = Object.entries(quality.meanCteError).map(([level, error]) => [
    `Error of CTE(${level})`,
    percent(error, 1),
    `worst ${percent(quality.worstCteError[level], 1)}`,
  ]);
  return [
    figures([...verdicts, ...errors, ['Effective size', fixed(quality.effectiveSize, 1)]]),
    errors.length > 0 &&
      muted('The errors are against the parent, on generic payoffs that played no part in the picking.'),
    explorer(
      query,
      field('Series', 'series', select(seriesNames(set), set.request.series?.[0])),
      async ({ series }) => {
        const parent =
          set.origin === 'selected' && set.parent ? await funnelOf(set.parent, { series }).catch(() => null) : null;
        return [
          plotOf(set, parent ?? (await funnelOf(set.id, { series })), null, await pathsOf(set, series, drawn)),
          muted(
            `${picks.length > MOST_DRAWN ? `The first ${MOST_DRAWN}` : 'The'} picks over ${parent ? "the parent's" : 'their own'} funnel. A heavier pick has a thicker line.`,
          ),
        ];
      },
    ),
    fold(
      'The picks and their weights',
      'picks',
      table(
        [
          ['Scenario', pick => pick.scenario, true],
          ['Weight', pick => percent(pick.weight, 3), true],
        ],
        picks.slice(0, 1000),
      ),
      actions(saveButton('Save as CSV', `${set.path}/picks.csv`, 'picks.csv')),
    ),
    fold('Pick from this selection', 'again', picker(set)),
  ];
}

/** @type {Tab} */
export const selectionTab = (set, query) =>
  set.links.tailEstimate ? batchView(set) : set.links.picks ? picksOf(set, query) : picker(set);
