// What was typed into each form. It outlives the page that shows it, so a redraw or Back loses nothing.

/** @type {Map<string, Draft>} */
const drafts = new Map();

export class Draft {
  /** By each control's name. @type {Map<string, {text: string, label: string, files?: FileList | null}>} */
  entries = new Map();
  /** Work that fills in part of the form, and that submitting waits for. @type {Promise<unknown>} */
  pending = Promise.resolve();
  /** Draws the form again. The form that shows the draft sets it. */
  redraw = () => {};
  #owner = '';

  /** That of the form with this name, on the page that is shown unless another place is given. @param {string} name */
  static of(name, place = location.hash.split('?')[0]) {
    const key = `${place} ${name}`;
    const draft = drafts.get(key) ?? new Draft();
    drafts.set(key, draft);
    return draft;
  }

  /** @param {string} name */
  get(name) {
    return this.entries.get(name)?.text ?? '';
  }

  /** @type {(name: string, text: string, label?: string) => void} */
  set(name, text, label = '') {
    this.entries.set(name, { text, label });
  }

  /** Forgets the control of this name, and those below it. Without a name, it forgets all. */
  forget(place = '') {
    for (const name of this.entries.keys()) {
      if (!place || `${name}/`.startsWith(`${place}/`)) {
        this.entries.delete(name);
      }
    }
  }

  /**
   * Puts aside the parameters of the last model or product, and takes back those of this one. The same name may mean something else in it.
   * @param {string} owner
   */
  turnTo(owner) {
    const former = this.#owner;
    this.#owner = owner;
    if (former && former !== owner) {
      /** @param {string} name */
      const moved = name =>
        name.startsWith('/parameters') ? `${former} ${name}` : name.replace(`${owner} /parameters`, '/parameters');
      this.entries = new Map([...this.entries].map(([name, entry]) => [moved(name), entry]));
    }
  }

  /** @type {(control: Control, label: string) => void} */
  record(control, label) {
    // The browser empties a control's own list of files when another is chosen.
    const kept = new DataTransfer();
    for (const file of (control instanceof HTMLInputElement && control.files) || []) {
      kept.items.add(file);
    }
    this.entries.set(control.name, { text: control.value, label, files: control.type === 'file' ? kept.files : null });
  }

  /** Says whether the control could take what was typed. @param {Control} control */
  restore(control) {
    const entry = this.entries.get(control.name);
    if (
      !entry ||
      (control instanceof HTMLSelectElement && ![...control.options].some(each => each.value === entry.text))
    ) {
      return false;
    }
    if (control instanceof HTMLInputElement && entry.files) {
      control.files = entry.files;
    } else {
      control.value = entry.text;
    }
    return true;
  }
}
