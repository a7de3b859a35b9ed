// Elements are built from nodes and text, never from HTML, so that users' text stays text.

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const button = (label, onclick, kind) => h('button', { type: 'button', class: kind, onclick }, label);
export const actions = (...children) => h('div', { class: 'actions' }, children);
export const muted = (...text) => h('p', { class: 'muted' }, text);
export const badge = (kind, label = kind) => h('span', { class: `badge ${kind}` }, label);
export const heading = (title, ...beside) => h('div', { class: 'heading' }, h('h1', {}, title), actions(beside));

export function notices(sentences) {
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

/** Each column is [heading, cell of a row, whether it holds numbers]. */
export function table(columns, rows) {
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

/** Each figure is [name, value, remark]. */
export function figures(items) {
  return h(
    'dl',
    { class: 'figures' },
    items.map(([name, value, remark]) =>
      h('div', {}, h('dt', {}, name), h('dd', {}, value), remark && h('small', {}, remark)),
    ),
  );
}

/** Shows a problem's faults, or those of them that no field has shown. */
export function problemBox(problem, errors = problem.errors ?? []) {
  const place = fault =>
    [
      fault.file,
      fault.line && `line ${fault.line}`,
      fault.column && `column ${fault.column}`,
      fault.parameter,
      fault.pointer,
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
          errors.map(fault => h('li', {}, place(fault) && `${place(fault)}: `, fault.detail)),
        )
      : h('p', {}, problem.detail ?? problem.message),
  );
}

/** Fills an element with what a task gives, or with its failure. Only the latest task of an element counts. */
export async function load(element, task) {
  const turn = (element.turn ?? 0) + 1;
  element.turn = turn;
  element.setAttribute('aria-busy', 'true');
  if (!element.hasChildNodes()) {
    fill(element, muted('Loading…'));
  }
  const content = await task().catch(problem => problemBox(problem));
  if (turn === element.turn) {
    fill(element, content).removeAttribute('aria-busy');
  }
}

export function loading(task) {
  const element = h('div');
  load(element, task);
  return element;
}
