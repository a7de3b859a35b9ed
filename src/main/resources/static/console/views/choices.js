// Controls that several tabs of a set share.
import { h } from '../dom.js';
import { field, fields, fold, input, listed, select, typed } from '../fields.js';
import { listReader } from '../units.js';

/** @param {ScenarioSet} set */
export function seriesNames(set) {
  const names = set.series.map(series => series.name);
  return names.includes('rate_1y') && names.includes('rate_20y') ? [...names, 'spread'] : names;
}

/** It starts at what was derived last, else the 20-year yield, and at a series that the other set has too.
 * @type {(set: ScenarioSet, other?: ScenarioSet) => HTMLElement} */
export const seriesField = (set, other = set) =>
  field(
    'Series',
    'series',
    select(
      seriesNames(set),
      [set.request.add?.at(-1)?.name, 'rate_20y', ...seriesNames(set)].find(name =>
        [set, other].every(each => seriesNames(each).includes(name ?? '')),
      ),
    ),
  );

/** @param {ScenarioSet} set */
export function measureField(set) {
  /** @type {Choice[]} */
  const returns = [
    ['period-return', '12-month return'],
    ['annualized-return', 'annualised return'],
  ];
  return field(
    'Measure',
    'measure',
    select([
      ['', 'level'],
      ...(set.series.some(series => series.kind === 'index') ? returns : []),
      ['geometric-average', 'geometric average so far'],
      ['running-minimum', 'lowest so far'],
      ['running-maximum', 'highest so far'],
    ]),
  );
}

/**
 * A list of series, which is ticked together or typed.
 * @type {(place: string, names: string[], otherwise: string, hint?: string) => HTMLElement}
 */
export function seriesPicker(place, names, otherwise, hint) {
  const text = input('', otherwise);
  /** @param {string} name */
  const box = name => {
    const tick = h('input', { type: 'checkbox' });
    tick.addEventListener('change', () => {
      const others = (listed(text.value) ?? []).filter(each => each !== name);
      text.value = [...others, ...(tick.checked ? [name] : [])].join(', ');
      text.dispatchEvent(new Event('input'));
    });
    for (const event of ['input', 'restored']) {
      text.addEventListener(event, () => {
        tick.checked = Boolean(listed(text.value)?.includes(name));
      });
    }
    return h('label', {}, tick, name);
  };
  return h(
    'div',
    { class: 'picker' },
    typed('Series', place, listReader(), text, hint),
    fold('Choose from a list', `ticks of ${place}`, h('div', { class: 'ticks' }, names.map(box))),
  );
}

/** @type {(set: ScenarioSet) => Choice[]} */
export function criteriaChoices(set) {
  const rates = seriesNames(set).includes('spread');
  const equity = equitiesOf(set).length > 0;
  /** @type {(Choice | false)[]} */
  const choices = [
    ['', 'no criteria'],
    rates && equity && ['academy-rates-2008,academy-equity-2005', "the Academy's, for rates and equity"],
    rates && ['academy-rates-2008', "the Academy's, for rates"],
    equity && ['academy-equity-2005', "the Academy's, for equity"],
    rates && ['naic-goes', "GOES's, at second hand"],
  ];
  return choices.filter(choice => choice !== false);
}

/** The indices that may be equities: no bond fund, price level or exchange rate. @param {ScenarioSet} set */
export const equitiesOf = set =>
  set.series
    .filter(
      series =>
        series.kind === 'index' &&
        !series.term &&
        !series.rating &&
        !series.fund?.startsWith('fund-') &&
        !['deflator', 'price-level', 'exchange-rate', 'bond-price'].includes(series.role ?? ''),
    )
    .map(series => series.name);

/** What settles how a table of results or criteria is read. @param {boolean} ofLosses */
export const tableOptions = ofLosses =>
  fold(
    'Correct the reading',
    'reading',
    fields(
      field('Sheet', '/sheet', input('', 'automatic')),
      field('Header row', '/headerRow', input('', 'automatic')),
      field('Decimal mark', '/decimalMark', select([['', 'automatic'], 'point', 'comma'])),
      ofLosses && field('Column', '/column', input('', 'loss'), 'The heading of the losses'),
    ),
  );

export const resultsField = () =>
  field(
    'Their results',
    '/results',
    h('input', { type: 'file' }),
    'A table with the columns scenario and loss. Larger is worse.',
  );
