// Fields that know their place in a request, and how their text is read.
import { actions, button, fill, h } from './dom.js';
import { SIGNS } from './units.js';

/** @type {WeakMap<Control, Reader>} */
const readers = new WeakMap();
/** In a control's name, a row of a list is #id. One of a map is @id, and has its key in a control of this name. */
export const KEY = '$key';
const HALF_A_DATE = 'This date is not complete.';

/** @param {Control} control */
export const readerOf = control => readers.get(control);
/** @param {Control} control */
export const labelOf = control => control.dataset.label ?? '';

/**
 * The place is a JSON Pointer, or the name of a query parameter.
 * @type {(label: string, place: string, control: Control, hint?: string) => HTMLElement}
 */
export function field(label, place, control, hint) {
  control.name = place;
  control.dataset.label = label;
  if (control.type === 'file') {
    // A browser reports no change when the same file is chosen again, though it may have been mended.
    control.addEventListener('cancel', () => control.dispatchEvent(new Event('change', { bubbles: true })));
  }
  return h(
    'label',
    {
      class:
        control.matches('textarea, [type=file]') || (control.getAttribute('placeholder')?.length ?? 0) > 24
          ? 'field wide'
          : 'field',
    },
    h('span', {}, label),
    control,
    hint && h('small', {}, hint),
  );
}

/**
 * A field whose text a reader turns into a value. Its label names the unit, and it shows what was read.
 * @type {(label: string, place: string, reader: Reader, control?: Control, hint?: string) => HTMLElement}
 */
export function typed(label, place, reader, control = input(), hint = undefined) {
  const sign = SIGNS[reader.unit ?? 'number'].trim();
  const element = field(sign ? `${label}, ${sign}` : label, place, control, hint);
  const echo = h('small', { class: 'echo', 'aria-live': 'polite' });
  const show = () => {
    try {
      fill(echo, !isEmpty(control) && reader.echo?.(control.value)).classList.remove('unread');
    } catch (question) {
      fill(echo, control.matches('textarea') && /** @type {Error} */ (question).message).classList.add('unread');
    }
  };
  readers.set(control, reader);
  control.addEventListener('input', show);
  control.addEventListener('restored', show);
  control.after(echo);
  return element;
}

/** @param {Content[]} children */
export const fields = (...children) => h('div', { class: 'fields' }, children);
/** @type {(title: string, ...children: Content[]) => HTMLElement} */
export const group = (title, ...children) => h('fieldset', {}, h('legend', {}, title), children);
/** The name keeps it open or shut when its form is drawn again. @type {(title: string, name: string, ...children: Content[]) => HTMLDetailsElement} */
export const fold = (title, name, ...children) =>
  h('details', { 'data-fold': name }, h('summary', {}, title), children);
/** @type {(value?: string | number, placeholder?: string | number, type?: string) => HTMLInputElement} */
export const input = (value, placeholder, type = 'text') =>
  h('input', { type, value, placeholder, autocomplete: 'off' });
/** For pasted cells. @param {string} [placeholder] */
export const cellsBox = placeholder =>
  h('textarea', {
    rows: Math.min(6, Math.max(2, placeholder?.split('\n').length ?? 0)),
    placeholder,
    spellcheck: 'false',
  });

/** @type {(options: Choice[], chosen?: string | null) => HTMLSelectElement} */
export function select(options, chosen) {
  return h(
    'select',
    {},
    options.map(option => {
      const [value, label] = Array.isArray(option) ? option : [option, option];
      return h('option', { value, selected: value === chosen }, label);
    }),
  );
}

/**
 * The rows of a list or a map, which can be added and removed. A hidden control holds their ids.
 * @param {Draft} draft
 * @param {{place: string, title: string, keyed?: boolean}} list
 * @param {(place: string) => Content} row
 */
export function rows(draft, { place, title, keyed = false }, row) {
  const ids = draft
    .get(place)
    .split(',')
    .filter(id => /\d/.test(id));
  const holder = h('input', { type: 'hidden', name: place });
  /** @param {string[]} others */
  const change = others => {
    draft.set(place, others.join(',') || 'none', title);
    draft.redraw();
  };
  readers.set(holder, { read: () => (keyed ? {} : []) });
  return [
    holder,
    ids.map((id, i) => {
      const own = `${place}/${keyed ? '@' : '#'}${id}`;
      const remove = button(
        'Remove',
        () => {
          draft.forget(own);
          change(ids.filter(other => other !== id));
        },
        'quiet',
      );
      remove.ariaLabel = `Remove ${title} ${i + 1}`;
      remove.dataset.focus = `${place} add`;
      return h('div', { class: 'row', role: 'group', 'aria-label': `${title} ${i + 1}` }, row(own), remove);
    }),
    actions(
      h(
        'button',
        {
          type: 'button',
          'data-focus': `${place} add`,
          onclick: () => change([...ids, String(Math.max(-1, ...ids.map(Number)) + 1)]),
        },
        `Add to ${title.toLowerCase()}`,
      ),
    ),
  ];
}

/** @param {string} text */
export const listed = text => (text.trim() ? text.split(',').map(item => item.trim()) : undefined);
/** @type {(parent: Element) => Control[]} */
export const controlsIn = parent => [.../** @type {NodeListOf<Control>} */ (parent.querySelectorAll('[name]'))];
/** @type {(form: Element, place: string) => string} */
export const entered = (form, place) => controlsIn(form).find(control => control.name === place)?.value ?? '';

/** A word that a field shows faintly, such as "all", means the same when it is typed. Half a date is not empty. @param {Control} control */
function isEmpty(control) {
  const text = control.value.trim();
  return (
    !control.validity.badInput &&
    (!text || (/^(all|automatic|the \w+)$/.test(text) && text === control.getAttribute('placeholder')))
  );
}

/** Each control's place in the request, where rows have their numbers and keys. @param {Element} form */
export function pointersIn(form) {
  const controls = controlsIn(form);
  const filled = controls.filter(control => !isEmpty(control)).map(control => control.name);
  /** @type {(name: string) => string} */
  const pointerOf = name =>
    name
      .split('/')
      .map((step, i, steps) => {
        const above = steps.slice(0, i).join('/');
        if (step.startsWith('@')) {
          return entered(form, `${above}/${step}/${KEY}`).trim().replaceAll('~', '~0').replaceAll('/', '~1');
        }
        // An empty row is left out, and so takes no number.
        const numbered = step.startsWith('#') && [
          ...new Set(filled.filter(each => each.startsWith(`${above}/#`)).map(each => each.split('/')[i])),
        ];
        return numbered ? (numbered.includes(step) ? numbered.indexOf(step) : step) : step;
      })
      .join('/');
  return new Map(controls.map(control => [control, pointerOf(control.name)]));
}

/** @type {(request: object, pointer: string, value: unknown) => void} */
export function put(request, pointer, value) {
  const [step, ...rest] = pointer.slice(1).split('/');
  const name = step.replaceAll('~1', '/').replaceAll('~0', '~');
  if (!rest.length || !Object.hasOwn(request, name)) {
    Object.defineProperty(request, name, {
      value: rest.length ? {} : value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  if (rest.length) {
    put(Reflect.get(request, name), `/${rest.join('/')}`, value);
  }
}

/**
 * What the fields below a place say. An empty field is left out. Text that cannot be read is thrown as the API would throw it.
 * @type {(form: Element, below?: RegExp) => Record<string, unknown>}
 */
export function requestOf(form, below = /^\//) {
  const request = {};
  /** @type {Api['InputProblem'][]} */
  const errors = [];
  for (const [control, pointer] of pointersIn(form)) {
    try {
      if (control.name.endsWith(KEY) && isEmpty(control)) {
        throw new Error('Name it, or remove this row.');
      }
      if (control.validity.badInput) {
        throw new Error(HALF_A_DATE);
      }
      if (!control.name.startsWith('/') && !isEmpty(control)) {
        // It only fills other fields, which are out of date while it cannot be read.
        readers.get(control)?.read(control.value);
      }
      if (below.test(control.name) && !isEmpty(control) && control.type !== 'file' && !control.name.endsWith(KEY)) {
        const reader = readers.get(control);
        put(request, pointer, reader ? reader.read(control.value) : control.value.trim());
      }
    } catch (question) {
      errors.push({ pointer, detail: /** @type {Error} */ (question).message });
    }
  }
  if (errors.length) {
    throw { title: 'Some fields could not be read', errors };
  }
  return request;
}

/** The text of each field that is not empty, as a query. @type {(form: Element) => Record<string, string>} */
export function queryOf(form) {
  const given = controlsIn(form).filter(control => control.type !== 'file' && !isEmpty(control));
  const errors = given
    .filter(control => control.validity.badInput)
    .map(control => ({ parameter: control.name, detail: HALF_A_DATE }));
  if (errors.length) {
    throw { title: 'Some fields could not be read', errors };
  }
  return Object.fromEntries(given.map(control => [control.name, control.value.trim()]));
}

/** A form's files as a body. A second field's get another name, in case theirs is the same. @type {(form: Element, part?: (file: File) => Blob) => FormData} */
export function filesOf(form, part = (/** @type {File} */ file) => file) {
  const body = new FormData();
  for (const [i, picker] of /** @type {NodeListOf<HTMLInputElement>} */ (
    form.querySelectorAll('[type=file]')
  ).entries()) {
    if (!picker.files?.length) {
      throw { title: 'No file was chosen', errors: [{ parameter: picker.name, detail: 'Choose a file.' }] };
    }
    for (const file of picker.files) {
      body.append('file', part(file), i ? `${i + 1}-${file.name}` : file.name);
    }
  }
  return body;
}
