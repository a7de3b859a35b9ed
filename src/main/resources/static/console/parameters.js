// The fields of a model's or a product's parameters, built from the API's description of them.
import { h } from './dom.js';
import { entered, field, fields, input, numeric, select } from './forms.js';

/** @typedef {Api['ParameterDescription']} Parameter */

/** @param {Parameter} parameter */
const placeOf = parameter => `/parameters/${parameter.name.replaceAll('.', '/')}`;
/** @param {Parameter} parameter */
const groupOf = parameter => parameter.name.split('.').slice(0, -1).join('.');
/** @param {Parameter} parameter */
const leafOf = parameter => parameter.name.slice(parameter.name.lastIndexOf('.') + 1);
/** @param {Parameter} parameter */
const isStructured = parameter => parameter.type === 'list' || parameter.type === 'map';
/** @type {(record: unknown, name: string) => unknown} */
const member = (record, name) => (record instanceof Object ? Reflect.get(record, name) : undefined);

/** @type {(parameter: Parameter, defaults: unknown) => Control} */
function control(parameter, defaults) {
  const value = defaults ? parameter.name.split('.').reduce(member, defaults) : parameter.default;
  const automatic = value == null || parameter.meaning.includes('If absent');
  if (parameter.choices || parameter.type === 'boolean') {
    return select([['', automatic ? 'automatic' : `${value} (default)`], ...(parameter.choices ?? ['true', 'false'])]);
  }
  const placeholder = automatic ? 'automatic' : isStructured(parameter) ? JSON.stringify(value) : String(value);
  return isStructured(parameter)
    ? h('textarea', { rows: 2, placeholder, spellcheck: 'false' })
    : input('', placeholder);
}

/**
 * An empty field keeps its default, which it shows faintly. Nested records fold away.
 * @type {(parameters: Parameter[], defaults?: unknown) => Content}
 */
export function parameterFields(parameters, defaults) {
  return [...Map.groupBy(parameters, groupOf)]
    .sort(([a], [b]) => Math.sign(a.length) - Math.sign(b.length))
    .map(([group, members]) => {
      const grid = fields(
        members.map(parameter => {
          const meaning = group ? parameter.meaning.replace(/^.*?: /, '') : parameter.meaning;
          const unit = isStructured(parameter) ? 'JSON' : parameter.unit;
          return field(
            leafOf(parameter),
            placeOf(parameter),
            control(parameter, defaults),
            unit ? `${meaning} (${unit})` : meaning,
          );
        }),
      );
      return group ? h('details', {}, h('summary', {}, members[0].meaning.split(': ')[0]), grid) : grid;
    });
}

/** @type {(parameter: Parameter, text: string) => unknown} */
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

/** @type {(record: Record<string, unknown>, name: string) => Record<string, unknown>} */
function groupIn(record, name) {
  record[name] ??= {};
  return /** @type {Record<string, unknown>} */ (record[name]);
}

/**
 * The overrides that the user typed, or undefined if there are none.
 * @type {(form: HTMLFormElement, parameters: Parameter[]) => object | undefined}
 */
export function overrides(form, parameters) {
  /** @type {Record<string, unknown>} */
  const given = {};
  for (const parameter of parameters) {
    const text = entered(form, placeOf(parameter)).trim();
    if (text) {
      parameter.name.split('.').slice(0, -1).reduce(groupIn, given)[leafOf(parameter)] = parsed(parameter, text);
    }
  }
  return Object.keys(given).length ? given : undefined;
}
