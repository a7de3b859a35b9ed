// Fields for any part of a request, drawn from the API's own description of it.
import { get } from './api.js';
import { mapReader } from './cells.js';
import { actions, button, muted } from './dom.js';
import { cellsBox, field, fields, fold, input, KEY, rows, select, typed } from './fields.js';
import { headingsOf, MATRIX } from './tables.js';
import { BOOLEAN, lengthReader, listReader, numberReader } from './units.js';
import { inScreenWords, titleOf } from './words.js';

/** The description sorts fields by name. These go first, where no preset gives their order. */
const FIRST = ['name', 'currency', 'kind', 'term', 'tenor', 'method', 'of', 'weights', 'amounts'];

/** @type {Record<string, Schema>} */
let named = {};
/** @type {ApiDescription['paths']} */
let routes = {};

export async function loadSchemas() {
  if (!Object.keys(named).length) {
    ({
      paths: routes,
      components: { schemas: named },
    } = /** @type {ApiDescription} */ (await get('v3/api-docs')));
  }
}

/** The names of the options of a download. @param {string} route */
export const optionsOf = route => routes[route].get.parameters.map(option => option.name);

/** @type {(schema: Schema) => Schema} */
const resolved = schema =>
  schema.$ref ? { ...named[schema.$ref.replace(/.*\//, '')], description: schema.description } : schema;
/** Once they are loaded. @param {string} name */
export const schemaOf = name => named[name];
/** The parameters of one model or product. @type {(request: string, choice: string) => Schema} */
export const parametersOf = (request, choice) =>
  resolved(resolved({ $ref: named[request].discriminator?.mapping[choice] }).properties?.parameters ?? {});
/** @type {(record: unknown, name: string) => unknown} */
const member = (record, name) => (record instanceof Object ? Reflect.get(record, name) : undefined);
/** @type {(schema: Schema | undefined, type: string) => boolean} */
const is = (schema, type) => [schema?.type].flat().includes(type);
/** @param {Schema} schema */
const elementOf = schema => resolved(schema.items ?? schema.additionalProperties ?? {});
/** @param {Schema} schema */
const isNumeric = schema => !is(schema, 'string') && (is(schema, 'number') || is(schema, 'integer'));
/** A list or a map of records, or a map of anything but numbers. @param {Schema} schema */
const hasRows = schema =>
  is(elementOf(schema), 'object') || (Boolean(schema.additionalProperties) && !isNumeric(elementOf(schema)));
/** What it means, without its unit and its examples in JSON. @param {Schema} schema */
const hintOf = schema =>
  inScreenWords(
    (schema.description ?? '')

      .replace(/\{([a-z, ]+)\}/g, '($1)')
      .replace(/ \(decimal[^)]*\)$/, '')
      .replace(/[,.]? (as|[Ee]ach( is)?) \{.*\}/, ''),
  ) || undefined;

/** Rates are typed in percent. @type {(schema: Schema, name: string) => Reader | undefined} */
function readerOf(schema, name) {
  const leaf = schema.items || schema.additionalProperties ? elementOf(schema) : schema;
  const unit = is(leaf, 'integer')
    ? 'count'
    : /\(decimal[^)]*\)$/.test(schema.description ?? '') || /weights|allocation/.test(name)
      ? 'percent'
      : 'number';
  if (schema.additionalProperties) {
    return mapReader(unit, /tenor|expir|time from|date/i.test(schema.description ?? ''), leaf);
  }
  if (schema.items) {
    return leaf.items ? MATRIX : listReader(isNumeric(leaf) ? numberReader(unit, leaf) : undefined);
  }
  if (isNumeric(schema)) {
    return unit === 'count' && /^(year|month)s$/.test(name)
      ? lengthReader(name === 'years' ? 'year' : 'month')
      : numberReader(unit, schema);
  }
  return is(schema, 'boolean') ? BOOLEAN : undefined;
}

/** @type {(schema: Schema, place: string, value: unknown) => string} */
const spelled = (schema, place, value) => readerOf(schema, place.replace(/.*\//, ''))?.spell?.(value) ?? String(value);

/**
 * Writes a value into a draft, as if it had been typed.
 * @type {(draft: Draft, schema: Schema, place: string, value: unknown) => void}
 */
export function enter(draft, given, place, value) {
  const schema = resolved(given);
  if (value == null) {
    return;
  }
  if (schema.properties) {
    for (const [name, property] of Object.entries(schema.properties)) {
      enter(draft, property, `${place}/${name}`, member(value, name));
    }
  } else if (hasRows(schema)) {
    const entries = Object.entries(value);
    draft.forget(place);
    draft.set(place, entries.map((_, id) => id).join(',') || 'none', titleOf(place.replace(/.*\//, '')));
    entries.forEach(([key, each], id) => {
      const row = `${place}/${schema.items ? '#' : '@'}${id}`;
      schema.items || draft.set(`${row}/${KEY}`, key);
      enter(draft, { ...elementOf(schema), description: schema.description }, row, each);
    });
  } else {
    draft.set(place, spelled(schema, place, value), /[#@]/.test(place) ? '' : titleOf(place.replace(/.*\//, '')));
  }
}

/**
 * Enters each list and table of some defaults that has not been typed. A model may drop one when another is given, so they go together.
 * @type {(draft: Draft, schema: Schema, place: string, defaults: unknown) => void}
 */
export function enterLists(draft, schema, place, defaults) {
  for (const [name, given] of Object.entries(resolved(schema).properties ?? {})) {
    const property = resolved(given);
    if (property.properties) {
      enterLists(draft, property, `${place}/${name}`, member(defaults, name));
    } else if ((property.items || property.additionalProperties) && !draft.get(`${place}/${name}`)) {
      enter(draft, property, `${place}/${name}`, member(defaults, name));
    }
  }
}

/** The headings of a pasted matrix go to the field that names its rows. @type {(draft: Draft, place: string, text: string) => void} */
function nameRows(draft, place, text) {
  let names = '';
  try {
    names = headingsOf(text).join(', ');
  } catch {
    // The field says why it cannot be read.
  }
  if (names && names !== draft.get(place)) {
    draft.set(place, names);
    setTimeout(draft.redraw);
  }
}

/** An empty field keeps its default, which it shows faintly. @type {(schema: Schema, place: string, title: string, usual: unknown, setting: Setting) => HTMLElement} */
function leafField(schema, place, title, usual, setting) {
  const { draft, choices = {} } = setting;
  const name = place.replace(/.*\//, '');
  const reader = readerOf(schema, name);
  const shown = usual == null || schema.description?.includes('If absent') ? '' : spelled(schema, place, usual);
  const offered =
    choices[name] ?? choices[place.split('/').at(-2) ?? ''] ?? schema.enum ?? (is(schema, 'boolean') && ['yes', 'no']);
  const control = offered
    ? select([['', shown ? `${shown} (default)` : '–'], ...offered])
    : schema.additionalProperties || schema.items?.items
      ? cellsBox(shown)
      : input('', shown, schema.format === 'date' ? 'date' : 'text');
  if (reader === MATRIX && setting.named) {
    control.addEventListener('change', () =>
      nameRows(draft, place.replace(/\w+$/, setting.named ?? ''), control.value),
    );
  }
  return reader ? typed(title, place, reader, control, hintOf(schema)) : field(title, place, control, hintOf(schema));
}

/** @type {(schema: Schema, place: string, title: string, usual: unknown, setting: Setting) => Content} */
function rowFields(schema, place, title, usual, setting) {
  const { draft, change } = setting;
  const entries = Object.entries(usual ?? {});
  if (entries.length && !draft.get(place)) {
    const names = entries.map(([key, each]) =>
      schema.items ? (member(each, 'name') ?? member(each, 'currency')) : key,
    );
    const edit = button(`Change ${title.toLowerCase()}`, () => {
      change?.();
      draft.redraw();
    });
    edit.dataset.focus = `${place} add`;
    return [
      muted(`By default: ${names.every(Boolean) ? names.join(', ') : `${names.length} of them`}.`),
      actions(edit),
    ];
  }
  const element = { ...elementOf(schema), description: schema.description };
  return rows(draft, { place, title, keyed: !schema.items }, row => [
    !schema.items &&
      fields(field(/by tenor/.test(schema.description ?? '') ? 'Tenor' : 'Name', `${row}/${KEY}`, input())),
    element.properties
      ? recordFields(element, row, undefined, setting)
      : fields(leafField(element, row, 'Value', undefined, setting)),
  ]);
}

/**
 * The fields of a record: its plain ones, and then a fold for each record, list or map within it.
 * @type {(schema: Schema, place: string, defaults: unknown, setting: Setting, only?: string[]) => Content}
 */
export function recordFields(schema, place, defaults, setting, only) {
  const properties = resolved(schema).properties ?? {};
  const names = [...new Set(only ?? [...Object.keys(defaults ?? {}), ...FIRST, ...Object.keys(properties)])].filter(
    name => name in properties,
  );
  const all = names.map(name => ({
    own: resolved(properties[name]),
    at: `${place}/${name}`,
    title: titleOf(name),
    usual: member(defaults, name),
  }));
  const folded = all.filter(({ own }) => own.properties || hasRows(own));
  /** Cells take a whole line, and so come after the short fields. @param {(typeof all)[number]} each */
  const takesCells = ({ own }) =>
    Number(Boolean(own.items || own.additionalProperties) && !(own.items && isNumeric(elementOf(own))));
  return [
    fields(
      all
        .filter(each => !folded.includes(each))
        .sort((a, b) => takesCells(a) - takesCells(b))
        .map(({ own, at, title, usual }) =>
          leafField(own, at, title, usual, {
            ...setting,
            named: ['drivers', 'ratings'].find(name => name in properties),
          }),
        ),
    ),
    folded.map(({ own, at, title, usual }) =>
      fold(
        title,
        at,
        muted(hintOf(own)),
        own.properties ? recordFields(own, at, usual, setting) : rowFields(own, at, title, usual, setting),
      ),
    ),
  ];
}

/**
 * The fields of a model's or a product's parameters, over their defaults.
 * @type {(schema: Schema, defaults: unknown, draft: Draft, choices?: Setting['choices']) => Content}
 */
export const parameterFields = (schema, defaults, draft, choices) =>
  recordFields(schema, '/parameters', defaults, {
    draft,
    choices,
    change: () => enterLists(draft, schema, '/parameters', defaults),
  });
