// Fields that know their place in a request, so that the API's faults can be shown beside them.
import { curl, send } from './api.js';
import { actions, button, fill, h, load, problemBox } from './dom.js';

/**
 * The place is a JSON Pointer, or the name of a query parameter.
 * @type {(label: string, place: string, control: Control, hint?: string) => HTMLElement}
 */
export function field(label, place, control, hint) {
  control.name = place;
  return h(
    'label',
    { class: control.matches('textarea, [type=file]') ? 'field wide' : 'field' },
    h('span', {}, label),
    control,
    hint && h('small', {}, hint),
  );
}

/** @param {Content[]} children */
export const fields = (...children) => h('div', { class: 'fields' }, children);
/** @type {(value?: string | number, placeholder?: string | number, type?: string) => HTMLInputElement} */
export const input = (value, placeholder, type = 'text') =>
  h('input', { type, value, placeholder, autocomplete: 'off' });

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
 * A number if the text is one. Anything else goes as it is, for the API to explain.
 * @param {string} text
 */
export const numeric = text => (!text.trim() ? undefined : Number.isFinite(Number(text)) ? Number(text) : text);
/** @param {string} text */
export const listed = text => (text.trim() ? text.split(',').map(item => item.trim()) : undefined);
/** @type {(parent: Element) => Control[]} */
export const controlsIn = parent => [.../** @type {NodeListOf<Control>} */ (parent.querySelectorAll('[name]'))];
/** @type {(form: HTMLFormElement, place: string) => string} */
export const entered = (form, place) => controlsIn(form).find(control => control.name === place)?.value ?? '';

/** @type {(form: HTMLFormElement, problem: Trouble) => HTMLElement} */
function showFaults(form, problem) {
  const controls = controlsIn(form).sort((a, b) => b.name.length - a.name.length);
  const unplaced = (problem.errors ?? []).filter(fault => {
    const place = fault.pointer ?? fault.parameter;
    const control = controls.find(each => `${place}/`.startsWith(`${each.name}/`));
    if (control) {
      const message = h('p', { class: 'fault', id: `fault${place}` }, fault.detail);
      control.setAttribute('aria-invalid', 'true');
      control.setAttribute('aria-describedby', message.id);
      // A tenor's field is too narrow for a sentence, which goes below its row.
      (control.closest('.narrow') ?? control).after(message);
      for (let fold = control.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
        fold.open = true;
      }
    }
    return !control;
  });
  controlsIn(form)
    .find(control => control.ariaInvalid)
    ?.focus();
  return problemBox(problem, unplaced);
}

/**
 * A form that runs a task when submitted, and shows what it gives, or its faults.
 * @param {Content} children
 * @param {string} label
 * @param {(form: HTMLFormElement) => Promise<Content>} task
 * @param {Content[]} otherActions
 */
export function form(children, label, task, ...otherActions) {
  const submit = h('button', { class: 'primary' }, label);
  const outcome = h('div', { 'aria-live': 'polite' });
  const element = h('form', { novalidate: true }, children, actions(submit, otherActions), outcome);
  element.addEventListener('submit', async event => {
    event.preventDefault();
    for (const message of element.querySelectorAll('.fault')) {
      message.remove();
    }
    for (const control of element.querySelectorAll('[aria-invalid]')) {
      control.removeAttribute('aria-invalid');
    }
    submit.disabled = true;
    await load(fill(outcome), () => task(element).catch(problem => showFaults(element, problem)));
    submit.disabled = false;
  });
  return element;
}

/**
 * Copies a request as curl, and shows it, since only a secure page may use the clipboard.
 * @param {(form: HTMLFormElement) => [path: string, options?: CurlOptions]} request
 */
export function curlButton(request) {
  const shown = h('pre', { hidden: true, tabindex: 0 });
  const copy = button('Copy as curl', async () => {
    const [path, options] = request(copy.form ?? h('form'));
    fill(shown, curl(path, options)).hidden = false;
    copy.parentElement?.after(shown);
    await navigator.clipboard?.writeText(shown.textContent).then(
      () => fill(copy, 'Copied'),
      () => {},
    );
    setTimeout(() => fill(copy, 'Copy as curl'), 1500);
  });
  return copy;
}

/** @type {(address: string, name: string) => void} */
export function saveAs(address, name) {
  h('a', { href: address, download: name }).click();
}

/**
 * A button that runs a request, and shows its failure below the row that it stands in.
 * @type {(label: string, task: () => Promise<unknown>, kind?: string) => HTMLButtonElement}
 */
export function requestButton(label, task, kind) {
  const outcome = h('div');
  const element = button(
    label,
    () =>
      task().then(
        () => fill(outcome),
        problem =>
          element.closest('.heading, .scroll, .actions:not(.heading *)')?.after(fill(outcome, problemBox(problem))),
      ),
    kind,
  );
  return element;
}

/**
 * Saves a table or a chart. Those are small, so the page may hold them.
 * @type {(label: string, path: string, name: string) => HTMLButtonElement}
 */
export function saveButton(label, path, name) {
  return requestButton(label, async () => saveAs(URL.createObjectURL(await (await send('GET', path)).blob()), name));
}

/**
 * Controls whose values live in the address, so that the view can be shared, and a result that follows them.
 * @param {URLSearchParams} query
 * @param {Content} controls
 * @param {(chosen: Record<string, string>) => Promise<Content>} render
 */
export function explorer(query, controls, render) {
  const result = h('div');
  const element = h('form', { onsubmit: event => event.preventDefault() }, fields(controls));
  const update = () => {
    const chosen = Object.fromEntries(
      [...new FormData(element)].filter(([, value]) => value !== '').map(([name, value]) => [name, String(value)]),
    );
    load(result, () => render(chosen));
    return chosen;
  };
  for (const control of controlsIn(element)) {
    control.value = query.get(control.name) ?? control.value;
  }
  element.addEventListener('change', () =>
    history.replaceState(null, '', `${location.hash.split('?')[0]}?${new URLSearchParams(update())}`),
  );
  update();
  return [element, result];
}
