// How figures are spelled. A dash stands for one that is undefined.

/** @type {(value: number | null | undefined, options: Intl.NumberFormatOptions) => string} */
const spelled = (value, options) => (value == null ? '–' : value.toLocaleString('en-US', options).replace('-', '−'));

/** @type {Spelling} */
export const whole = value => spelled(value, { maximumFractionDigits: 0 });
/** @type {Spelling} */
export const fixed = (value, digits = 2) =>
  spelled(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
/** @type {Spelling} */
export const percent = (value, digits = 2) => (value == null ? '–' : `${fixed(100 * value, digits)}%`);

/** @type {Spelling} */
export function amount(value) {
  const size = Math.abs(value ?? 0);
  return size >= 1000 ? whole(value) : fixed(value, size >= 10 ? 2 : 3);
}

/** @param {string} instant */
export const time = instant => new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
/** @type {Spelling} */
export const horizon = months =>
  months == null ? '–' : months % 12 ? `${months} months` : `${months / 12} year${months === 12 ? '' : 's'}`;

/** @type {(set: ScenarioSet, series: string, measure?: string) => boolean} */
export function isPercent(set, series, measure) {
  const kind = set.series.find(each => each.name === series)?.kind ?? 'rate';
  return kind === 'rate' || kind === 'return' || Boolean(measure?.endsWith('-return'));
}

/** @type {(set: ScenarioSet, series: string, measure?: string) => Spelling} */
export const valueFormat = (set, series, measure) => (isPercent(set, series, measure) ? percent : amount);

/** The model that made its scenarios, through any selections and derivations. @type {(set: ScenarioSet) => string | undefined} */
export const modelOf = set =>
  set.links.nodes || set.origin === 'nested'
    ? undefined
    : (set.request.model ?? set.lineage?.map(step => Object(step.request).model).findLast(Boolean));
/** @param {ScenarioSet} set */
export const originOf = set =>
  set.base ? 'variant' : (set.request.model ?? (set.request.method ? `${set.request.method} selection` : set.origin));
/** The service's search knows an unnamed set by these words. @param {ScenarioSet} set */
export const nameOf = set =>
  set.name?.trim() ||
  [modelOf(set), set.origin !== 'generated' && set.origin, set.id.slice(0, 6)].filter(Boolean).join(' ');
/** With the start of its id, if another of the sets has its name. @type {(set: ScenarioSet, sets: ScenarioSet[]) => string} */
export const nameAmong = (set, sets) =>
  nameOf(set) +
  (sets.some(other => other.id !== set.id && nameOf(other) === nameOf(set)) ? ` (${set.id.slice(0, 6)})` : '');
/** @type {(sets: ScenarioSet[]) => Choice[]} */
export const setChoices = sets => sets.map(set => [set.id, nameAmong(set, sets)]);
/** @param {Api['Dataset']} dataset */
export const datasetName = dataset => dataset.name?.trim() || `Dataset ${dataset.id.slice(0, 6)}`;
/** @type {(dataset: Api['Dataset']) => Choice} */
export const datasetChoice = dataset => [dataset.id, datasetName(dataset)];
