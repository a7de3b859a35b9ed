// How figures are spelled. A dash stands for one that is undefined.

const spelled = (value, options) => (value == null ? '–' : value.toLocaleString('en-US', options).replace('-', '−'));

export const whole = value => spelled(value, { maximumFractionDigits: 0 });
export const fixed = (value, digits = 2) =>
  spelled(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
export const percent = (value, digits = 2) => (value == null ? '–' : `${fixed(100 * value, digits)}%`);
export const amount = value => (Math.abs(value) >= 1000 ? whole(value) : fixed(value, Math.abs(value) >= 10 ? 2 : 3));
export const time = instant => new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
export const horizon = months =>
  months == null ? '–' : months % 12 ? `${months} months` : `${months / 12} year${months === 12 ? '' : 's'}`;

export function isPercent(set, series, measure) {
  const kind = set.series.find(each => each.name === series)?.kind ?? 'rate';
  return kind === 'rate' || kind === 'return' || Boolean(measure && measure !== 'level');
}

export const valueFormat = (set, series, measure) => (isPercent(set, series, measure) ? percent : amount);

export const originOf = set => set.request.model ?? (set.request.method ? `${set.request.method} selection` : 'import');
export const nameOf = set => set.name?.trim() || `${originOf(set)} ${set.id.slice(0, 6)}`;
export const datasetName = dataset => dataset.name?.trim() || `Dataset ${dataset.id.slice(0, 6)}`;
