// Forms that are drawn from a draft, and buttons that run a request.
import { curl, send } from './api.js';
import { actions, button, fill, h, keepingFocus, load, muted, problemBox } from './dom.js';
import { Draft } from './draft.js';
import { clearFaults, showFaults } from './faults.js';
import { controlsIn, fields, labelOf, queryOf } from './fields.js';

/**
 * Draws a form's fields from its draft. Folds stay as they were.
 * @type {(body: HTMLElement, draft: Draft, content: (draft: Draft) => Content) => void}
 */
function draw(body, draft, content) {
  const folds = new Map([...body.querySelectorAll('details')].map(fold => [fold.dataset.fold, fold.open]));
  fill(body, content(draft));
  const shown = controlsIn(body).filter(control => draft.restore(control));
  for (const control of shown) {
    control.dispatchEvent(new Event('restored'));
  }
  for (const fold of body.querySelectorAll('details')) {
    fold.open =
      folds.get(fold.dataset.fold) ?? (fold.open || shown.some(control => control.value && fold.contains(control)));
  }
  const idle = [...draft.entries].filter(
    ([name, { text, label }]) => text && label && !shown.some(control => control.name === name),
  );
  const labels = [...new Set(idle.map(([, entry]) => entry.label))];
  body.append(
    labels.length ? h('p', { class: 'notice' }, `Kept, but not used with these choices: ${labels.join('; ')}.`) : '',
  );
}

/**
 * A form that runs a task when submitted, and shows what it gives, or its faults. A choice in a list draws it again.
 * @param {(draft: Draft) => Content} content
 * @param {string | {label: string, draft: Draft}} name of its button, and of its draft on this page unless one is given
 * @param {(form: HTMLFormElement, draft: Draft) => Promise<Content>} task
 * @param {Content[]} otherActions
 */
export function form(content, name, task, ...otherActions) {
  const { label, draft } = typeof name === 'string' ? { label: name, draft: Draft.of(name) } : name;
  const body = h('div');
  const submit = h('button', { class: 'primary' }, label);
  const outcome = h('div', { 'aria-live': 'polite' });
  const stale = h(
    'p',
    { class: 'muted', hidden: true },
    'What follows belongs to the form as it was before your last change.',
  );
  const element = h('form', { novalidate: true }, body, actions(submit, otherActions), stale, outcome);
  /** @param {boolean} changed */
  const mark = changed => {
    stale.hidden = !changed || !outcome.querySelector('.figures, table');
    outcome.classList.toggle('stale', !stale.hidden);
  };
  /** @param {Event} event */
  const record = event => {
    const control = /** @type {Control} */ (event.target);
    // A field that is taken away while it has the focus reports its old text as a change.
    if (drawing) {
      return;
    }
    if (control.name) {
      draft.record(control, labelOf(control));
      mark(true);
    }
    if (control.name && event.type === 'change' && control instanceof HTMLSelectElement) {
      draft.redraw();
    }
  };
  let drawing = false;
  draft.redraw = () => {
    drawing = true;
    keepingFocus(body, () => draw(body, draft, content));
    drawing = false;
  };
  body.addEventListener('input', record, true);
  body.addEventListener('change', record);
  element.addEventListener('submit', async event => {
    event.preventDefault();
    if (event.target !== element || submit.ariaDisabled) {
      return;
    }
    clearFaults(body);
    submit.ariaDisabled = 'true';
    mark(false);
    const typed = JSON.stringify([...draft.entries]);
    await load(fill(outcome, muted('Working…')), () =>
      draft.pending.then(() => task(element, draft)).catch(problem => showFaults(body, problem)),
    );
    mark(typed !== JSON.stringify([...draft.entries]));
    submit.ariaDisabled = null;
  });
  draft.redraw();
  return element;
}

/**
 * A form that makes a set, and then shows one of its tabs.
 * @type {(content: (draft: Draft) => Content, label: string, path: string, request: (form: HTMLFormElement, draft?: Draft) => object | Promise<object>, tab?: string) => HTMLFormElement}
 */
export function setForm(content, label, path, request, tab = '') {
  return form(
    content,
    label,
    async (element, draft) => {
      /** @type {ScenarioSet} */
      const set = await (await send('POST', path, await request(element, draft))).json();
      // Whoever has gone elsewhere in the meantime stays there.
      if (element.isConnected) {
        location.hash = `#/sets/${set.id}${tab && `/${tab}`}`;
      }
    },
    curlButton(async element => [path, { body: await request(element) }]),
  );
}

/**
 * Copies a request as curl, and shows it, since only a secure page may use the clipboard.
 * @param {(form: HTMLFormElement) => CurlRequest | Promise<CurlRequest>} request
 */
export function curlButton(request) {
  const shown = h('pre', { hidden: true, tabindex: 0 });
  const copy = requestButton('Copy as curl', async () => {
    const [path, options] = await request(copy.form ?? h('form'));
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
 * A button that runs a request, one at a time, and shows its failure below the row that it stands in.
 * @type {(label: string, task: () => Promise<unknown>, kind?: string) => HTMLButtonElement}
 */
export function requestButton(label, task, kind) {
  const outcome = h('div');
  const element = button(
    label,
    async () => {
      if (element.ariaDisabled) {
        return;
      }
      element.ariaDisabled = 'true';
      fill(outcome);
      await task().catch(problem =>
        element.closest('.heading, .scroll, .actions:not(.heading *)')?.after(fill(outcome, problemBox(problem))),
      );
      element.ariaDisabled = null;
    },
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
    const chosen = queryOf(element);
    clearFaults(element);
    load(result, () => render(chosen).catch(problem => showFaults(element, problem, false)));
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
