// The form that uploads files, shows how they will be read, and takes corrections.
import { post, withQuery } from '../api.js';
import { fill, h, keepingFocus, problemBox } from '../dom.js';
import { Draft } from '../draft.js';
import { controlsIn, field, fields, filesOf, fold, input, labelOf, listed, queryOf, select } from '../fields.js';
import { form } from '../forms.js';
import { previewMessages, previewTables } from './reading.js';

/** Of a long text file, a preview needs only so many bytes. */
const PREVIEW_BYTES = 3 << 20;
const LABEL = 'Upload';

/** @type {(label: string, name: string, choices: Choice[]) => HTMLElement} */
export const automatic = (label, name, choices) => field(label, name, select([['', 'automatic'], ...choices]));

/** @type {(layouts: string[], ...own: Content[]) => Content} */
export const corrections = (layouts, ...own) =>
  fields(
    field('Sheet', 'sheet', input('', 'all'), 'Of those that are visible'),
    field('Row of the headings', 'headerRow', input('', 'automatic')),
    automatic('Layout', 'layout', layouts),
    automatic('Rates are in', 'units', ['percent', 'decimal']),
    field('Units by column', 'unitsByColumn', input('', 'Spread:decimal')),
    own,
    automatic('Decimal mark', 'decimalMark', ['point', 'comma']),
    automatic('01/02/2024 is', 'dateOrder', [
      ['mdy', '2 January'],
      ['dmy', '1 February'],
    ]),
    field('Codes for missing', 'missing', input('', 'the usual')),
    field('New names', 'rename', input('', 'IntRate:rate_1y')),
    field('Kinds', 'kinds', input('', 'Fund A:index')),
  );

/** Shows the latest preview. Its tables wait while a name is being typed in them. */
class Preview {
  messages = h('div', { 'aria-live': 'polite' });
  tables = h('div');
  element = h('div', { id: 'preview' }, this.messages, this.tables);
  #turn = 0;
  /** @type {(() => void) | null} */
  #waiting = null;

  constructor() {
    this.tables.addEventListener('focusout', event => {
      if (!this.tables.contains(/** @type {Node | null} */ (event.relatedTarget))) {
        setTimeout(() => this.#waiting?.());
      }
    });
  }

  /** @type {(task: Promise<[messages: Content, tables: Content]>) => Promise<void>} */
  async show(task) {
    const turn = ++this.#turn;
    this.#waiting = null;
    this.element.ariaBusy = 'true';
    const [messages, tables] = await task.catch(problem => [problemBox(problem), null]);
    if (turn === this.#turn) {
      fill(this.messages, messages);
      this.#waiting = () => {
        if (!this.tables.querySelector('input:focus')) {
          this.#waiting = null;
          keepingFocus(this.tables, () => fill(this.tables, tables));
        }
      };
      this.#waiting();
      this.element.ariaBusy = null;
    }
  }
}

/**
 * The files go as the body, straight from the disk, and the other fields as the query. Each change is previewed.
 * @param {{path: string, hint: string, options: () => Content, startSuffices: boolean}} upload
 * @param {(created: {id: string}, draft: Draft) => void} done is not called if the user has gone elsewhere
 */
export function uploadForm({ path, hint, options, startSuffices }, done) {
  const draft = Draft.of(LABEL);
  const shown = new Preview();
  const chosen = () => [...(draft.entries.get('file')?.files ?? [])];
  /** @type {<Answer>(route: string, part?: (file: File) => Blob) => Promise<Answer>} */
  const sendFiles = (route, part) => {
    const body = filesOf(element, part);
    return post(withQuery(route, { name: chosen()[0].name, ...queryOf(element) }), body);
  };
  /** @type {Correction} */
  const correct = (option, heading, value) => {
    const key = `${heading.replaceAll(',', ' ')}:`;
    for (const control of controlsIn(element).filter(each => each.name === option)) {
      const others = (listed(control.value) ?? []).filter(pair => !pair.startsWith(key));
      control.value = [...others, ...(value ? [key + value] : [])].join(',');
      draft.record(control, labelOf(control));
    }
    preview();
  };
  /** @returns {Promise<[Content, Content]>} */
  const read = async () => {
    /** @type {Api['Preview']} */
    const answer = await sendFiles(`${path}/preview`, file =>
      startSuffices && /\.(csv|tsv|txt)$/i.test(file.name) ? file.slice(0, PREVIEW_BYTES) : file,
    );
    for (const [i, file] of answer.reading.files.entries()) {
      file.size = chosen()[i]?.size ?? file.size;
    }
    element
      .querySelector('details')
      ?.toggleAttribute('open', answer.problems.length > 0 || element.querySelector('details')?.open);
    return [previewMessages(answer), previewTables(answer, correct)];
  };
  const preview = () => shown.show(chosen().length ? read() : Promise.resolve([null, null]));
  const element = form(
    () => [
      fields(
        field('Files', 'file', h('input', { type: 'file', multiple: true }), hint),
        field('Name', 'name', input()),
      ),
      fold('Correct the reading', 'corrections', options()),
      shown.element,
    ],
    LABEL,
    async () => {
      /** @type {{id: string}} */
      const created = await sendFiles(path);
      if (element.isConnected) {
        done(created, draft);
      }
    },
  );
  const namesOf = () =>
    chosen()
      .map(file => file.name)
      .join('/');
  let corrected = namesOf();
  element.addEventListener('change', event => {
    // Corrections belong to the files that they were made for.
    if (corrected && corrected !== namesOf()) {
      for (const name of [...draft.entries.keys()].filter(each => each !== 'file' && each !== 'name')) {
        draft.forget(name);
      }
      draft.redraw();
    }
    corrected = namesOf();
    if (/** @type {Control} */ (event.target).name !== 'name') {
      preview();
    }
  });
  preview();
  return element;
}
