// The fields of a model's or a product's parameters, built from the API's description of them.
import { h } from './dom.js';
import { entered, field, fields, input, numeric, select } from './forms.js';

const placeOf = parameter => `/parameters/${parameter.name.replaceAll('.', '/')}`;
const groupOf = parameter => parameter.name.split('.').slice(0, -1).join('.');
const isStructured = parameter => parameter.type === 'list' || parameter.type === 'map';

function control(parameter, defaults) {
  const value = defaults
    ? parameter.name.split('.').reduce((record, name) => record?.[name], defaults)
    : parameter.default;
  const automatic = value == null || parameter.meaning.includes('If absent');
  if (parameter.choices || parameter.type === 'boolean') {
    return select([['', automatic ? 'automatic' : `${value} (default)`], ...(parameter.choices ?? ['true', 'false'])]);
  }
  const placeholder = automatic ? 'automatic' : isStructured(parameter) ? JSON.stringify(value) : value;
  return isStructured(parameter)
    ? h('textarea', { rows: 2, placeholder, spellcheck: 'false' })
    : input('', placeholder);
}

/** An empty field keeps its default, which it shows faintly. Nested records fold away. */
export function parameterFields(parameters, defaults) {
  return [...Map.groupBy(parameters, groupOf)]
    .sort(([a], [b]) => Math.sign(a.length) - Math.sign(b.length))
    .map(([group, members]) => {
      const grid = fields(
        members.map(parameter => {
          const meaning = group ? parameter.meaning.replace(/^.*?: /, '') : parameter.meaning;
          const unit = isStructured(parameter) ? 'JSON' : parameter.unit;
          return field(
            parameter.name.split('.').at(-1),
            placeOf(parameter),
            control(parameter, defaults),
            unit ? `${meaning} (${unit})` : meaning,
          );
        }),
      );
      return group ? h('details', {}, h('summary', {}, members[0].meaning.split(': ')[0]), grid) : grid;
    });
}

function parsed(parameter, text) {
  if (parameter.type === 'number' || parameter.type === 'integer') {
    return numeric(text);
  }
  try {
    return isStructured(parameter) || parameter.type === 'boolean' ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

function groupIn(record, name) {
  record[name] ??= {};
  return record[name];
}

/** The overrides that the user typed, or undefined if there are none. */
export function overrides(form, parameters) {
  const given = {};
  for (const parameter of parameters) {
    const text = entered(form, placeOf(parameter)).trim();
    if (text) {
      const path = parameter.name.split('.');
      path.slice(0, -1).reduce(groupIn, given)[path.at(-1)] = parsed(parameter, text);
    }
  }
  return Object.keys(given).length ? given : undefined;
}
