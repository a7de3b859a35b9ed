// The same set with changes, and the picks of another set carried to this one.
import { get, list, post, SETS } from '../api.js';
import { curveFields, curveOf } from '../curve.js';
import { h, muted } from '../dom.js';
import { setChoice } from '../format.js';
import { curlButton, entered, field, fields, form, input, listed, numeric, select } from '../forms.js';
import { overrides, parameterFields } from '../parameters.js';
import { setsTable } from './sets.js';

/** Basis points as a decimal, from "100" or from "1y: 100, 20y: 0". @param {string} text */
function shiftOf(text) {
  /** @param {string} points */
  const decimal = (points = '') => (typeof numeric(points) === 'number' ? Number(points) / 10000 : points);
  if (!text.includes(':')) {
    return text.trim() ? decimal(text) : undefined;
  }
  const pairs = (listed(text) ?? []).map(pair => pair.split(':'));
  return Object.fromEntries(pairs.map(([tenor, points]) => [tenor.trim(), decimal(points)]));
}

/** The request that made the scenarios, through any number of selections.
 * @type {(set: ScenarioSet) => Promise<ScenarioSet['request'] | null>} */
const rootRequest = async set =>
  set.parent ? get(`${SETS}/${set.parent}`).then(rootRequest, () => null) : set.request;

/** @type {(set: OpenSet, request: ScenarioSet['request'] | null) => Promise<Content>} */
async function variantForm(set, request) {
  /** @type {[Api['ModelDescription'] | null, Api['Dataset'][]]} */
  const [model, datasets] = await Promise.all([
    request ? get(`v1/models/${request.model}`) : null,
    list('v1/datasets'),
  ]);
  const path = `${set.path}/variants`;
  /** @param {HTMLFormElement} element */
  const changes = element => ({
    name: entered(element, '/name') || undefined,
    curveShift: shiftOf(entered(element, '/curveShift')),
    volatilityShift:
      entered(element, '/volatilityShift/rates') || entered(element, '/volatilityShift/indices')
        ? {
            rates: shiftOf(entered(element, '/volatilityShift/rates')),
            indices: shiftOf(entered(element, '/volatilityShift/indices')),
          }
        : undefined,
    years: numeric(entered(element, '/years')),
    valuationDate: entered(element, '/valuationDate') || undefined,
    history: entered(element, '/history') || undefined,
    curve: curveOf(element),
    parameters: overrides(element, model?.parameters ?? []),
  });
  return form(
    [
      h('h2', {}, 'The same set, but'),
      muted('A variant has the same random numbers. That of a selection has the same picks and weights.'),
      fields(
        model?.curve !== 'none' && field('Shift the curve by, bp', '/curveShift', input('', '100, or 1y: 100, 20y: 0')),
        model?.name === 'market-consistent' && [
          field("Shift the rates' volatility by, bp", '/volatilityShift/rates', input()),
          field("Shift the indices' by, bp", '/volatilityShift/indices', input()),
        ],
        field('Years', '/years', input('', 'the same')),
        field('Name', '/name', input()),
      ),
      model?.curve !== 'none' &&
        h('details', {}, h('summary', {}, 'Another date and curve'), curveFields(null, datasets)),
      model &&
        h('details', {}, h('summary', {}, 'Other parameters'), parameterFields(model.parameters, request?.parameters)),
    ],
    'Make the variant',
    async element => {
      location.hash = `#/sets/${/** @type {ScenarioSet} */ (await post(path, changes(element))).id}`;
    },
    curlButton(element => [path, { body: changes(element) }]),
  );
}

/** @type {(set: OpenSet, selections: ScenarioSet[]) => HTMLElement} */
function carryForm(set, selections) {
  return form(
    [h('h2', {}, 'Carry picks to this set'), fields(field('The picks of', '/like', select(selections.map(setChoice))))],
    'Carry them',
    async element => {
      /** @type {ScenarioSet} */
      const carried = await post(`${set.path}/selections`, { method: 'given', like: entered(element, '/like') });
      location.hash = `#/sets/${carried.id}/selection`;
    },
  );
}

/** @type {(set: OpenSet) => Promise<Content>} */
export async function variantsTab(set) {
  /** @type {[ScenarioSet['request'] | null, ScenarioSet[], ScenarioSet[]]} */
  const [request, children, finished] = await Promise.all([
    rootRequest(set),
    list(SETS, { parent: set.id }),
    list(SETS, { status: 'succeeded' }),
  ]);
  const selections = finished.filter(other => other.origin === 'selected' && other.id !== set.id);
  return [
    request && !request.model
      ? muted('Imported scenarios cannot be simulated again.')
      : await variantForm(set, request),
    selections.length > 0 && carryForm(set, selections),
    children.length > 0 && [h('h2', {}, 'Made from this set'), setsTable(children)],
  ];
}
