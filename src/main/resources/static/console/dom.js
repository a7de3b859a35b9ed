// Elements are built from nodes and text, never from HTML, so that users' text stays text.
import { inScreenWords, labelFor } from './words.js';

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes a function listens to the event that follows "on" in its name
 * @param {Content[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  return fill(element, ...children);
}

/** @type {(content: Content) => (Node | string)[]} */
function nodesOf(content) {
  if (Array.isArray(content)) {
    return content.flatMap(nodesOf);
  }
  return content == null || content === false ? [] : [content instanceof Node ? content : String(content)];
}

/** @type {<Parent extends Element>(element: Parent, ...children: Content[]) => Parent} */
export function fill(element, ...children) {
  element.replaceChildren(...nodesOf(children));
  return element;
}

/**
 * The first element of a kind that is known to be there.
 * @type {<Tag extends keyof HTMLElementTagNameMap>(parent: ParentNode, tag: Tag) => HTMLElementTagNameMap[Tag]}
 */
export function within(parent, tag) {
  const element = parent.querySelector(tag);
  if (!element) {
    throw new Error(`The page lacks its ${tag}.`);
  }
  return element;
}

/** @type {(label: string, onclick: EventListener, kind?: string) => HTMLButtonElement} */
export const button = (label, onclick, kind) => h('button', { type: 'button', class: kind, onclick }, label);
/** @param {Content[]} children */
export const actions = (...children) => h('div', { class: 'actions' }, children);
/** @param {Content[]} text */
export const muted = (...text) => h('p', { class: 'muted' }, text);
/** @param {string} kind */
export const badge = (kind, label = kind) => h('span', { class: `badge ${kind}` }, label);
/** @type {(title: string, ...beside: Content[]) => HTMLElement} */
export const heading = (title, ...beside) => h('div', { class: 'heading' }, h('h1', {}, title), actions(beside));

/** @param {string[]} messages */
export function notices(messages) {
  const sentences = messages.map(inScreenWords);
  const list =
    sentences.length === 1
      ? sentences[0]
      : h(
          'ul',
          {},
          sentences.map(sentence => h('li', {}, sentence)),
        );
  return sentences.length > 0 && h('div', { class: 'notice' }, list);
}

/** @type {<Row>(offered: (Column<Row> | null | undefined)[], rows: Row[]) => HTMLElement} */
export function table(offered, rows) {
  const columns = offered.filter(column => column != null);
  /** @param {boolean} [numeric] */
  const align = numeric => ({ class: numeric && 'number' });
  return h(
    'div',
    { class: 'scroll' },
    h(
      'table',
      {},
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          columns.map(([name, , numeric]) => h('th', { scope: 'col', ...align(numeric) }, name)),
        ),
      ),
      h(
        'tbody',
        {},
        rows.map(row =>
          h(
            'tr',
            {},
            columns.map(([, cell, numeric]) => h('td', align(numeric), cell(row))),
          ),
        ),
      ),
    ),
  );
}

/** @param {(Figure | false | null | undefined)[]} items */
export function figures(items) {
  return h(
    'dl',
    { class: 'figures' },
    items
      .filter(item => !!item)
      .map(([name, value, remark]) =>
        h('div', {}, h('dt', {}, name), h('dd', {}, value), remark && h('small', {}, remark)),
      ),
  );
}

/**
 * Shows a problem's faults, or those of them that no field has shown.
 * @param {Trouble} problem
 */
export function problemBox(problem, errors = problem.errors ?? []) {
  /** @param {Api['InputProblem']} fault */
  const place = fault =>
    [
      fault.file,
      fault.line && `line ${fault.line}`,
      fault.column && `column ${fault.column}`,
      !fault.file && labelFor(fault.parameter ?? fault.pointer ?? ''),
    ]
      .filter(Boolean)
      .join(', ');
  return h(
    'div',
    { class: 'notice', role: 'alert' },
    h('strong', {}, problem.title ?? 'Something went wrong'),
    problem.errors?.length
      ? h(
          'ul',
          {},
          errors.map(fault => h('li', {}, place(fault) && `${place(fault)}: `, inScreenWords(fault.detail))),
        )
      : h('p', {}, inScreenWords(problem.detail ?? problem.message ?? '')),
  );
}

/** @type {WeakMap<Element, object>} */
const latestTasks = new WeakMap();

/**
 * Fills an element with what a task gives, or with its failure. Only the latest task of an element counts.
 * @type {(element: Element, task: () => Promise<Content>) => Promise<void>}
 */
export async function load(element, task) {
  const turn = {};
  latestTasks.set(element, turn);
  element.setAttribute('aria-busy', 'true');
  if (!element.hasChildNodes()) {
    fill(element, muted('Loading…'));
  }
  const content = await task().catch(problem => problemBox(problem));
  if (turn === latestTasks.get(element)) {
    fill(element, content).removeAttribute('aria-busy');
  }
}

/** @param {() => Promise<Content>} task */
export function loading(task) {
  const element = h('div');
  load(element, task);
  return element;
}

/** Draws the page again, unless the user has left the one that holds this element. @param {Element} element */
export function refresh(element) {
  if (element.isConnected) {
    dispatchEvent(new Event('refresh'));
  }
}

/**
 * Changes an element's content, and gives the focus and the caret to what has the same name, address or data-focus.
 * @type {(element: Element, change: () => void) => void}
 */
export function keepingFocus(element, change) {
  /** @param {Element | null} each */
  const keyOf = each => each?.getAttribute('name') ?? each?.getAttribute('data-focus') ?? each?.getAttribute('href');
  const focused = /** @type {HTMLInputElement} */ (document.activeElement);
  const key = element.contains(focused) && keyOf(focused);
  const { selectionStart, selectionEnd } = focused;
  change();
  const again =
    key && [...element.querySelectorAll('[name], [data-focus], [href]')].findLast(each => keyOf(each) === key);
  if (again instanceof HTMLElement) {
    again.focus();
  }
  if (selectionStart != null && (again instanceof HTMLInputElement || again instanceof HTMLTextAreaElement)) {
    again.setSelectionRange(selectionStart, selectionEnd);
  }
}
