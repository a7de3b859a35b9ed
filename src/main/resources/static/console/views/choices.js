// Controls that several tabs of a set share.
import { h } from '../dom.js';
import { field, input, listed, select } from '../forms.js';

/** @param {ScenarioSet} set */
export function seriesNames(set) {
  const names = set.series.map(series => series.name);
  return names.includes('rate_1y') && names.includes('rate_20y') ? [...names, 'spread'] : names;
}

/** @param {ScenarioSet} set */
export const seriesField = set => field('Series', 'series', select(seriesNames(set), 'rate_20y'));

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
  const typed = input('', otherwise);
  /** @param {string} name */
  const box = name => {
    const tick = h('input', { type: 'checkbox' });
    tick.addEventListener('change', () => {
      const others = (listed(typed.value) ?? []).filter(each => each !== name);
      typed.value = [...others, ...(tick.checked ? [name] : [])].join(', ');
    });
    typed.addEventListener('input', () => {
      tick.checked = Boolean(listed(typed.value)?.includes(name));
    });
    return h('label', {}, tick, name);
  };
  return h(
    'div',
    { class: 'picker' },
    field('Series', place, typed, hint),
    h('div', { class: 'ticks' }, names.map(box)),
  );
}

/** @type {(set: ScenarioSet) => Choice[]} */
export function criteriaChoices(set) {
  const rates = seriesNames(set).includes('spread');
  const equity = set.series.some(series => series.kind === 'index' && series.role !== 'deflator');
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
