// Shows the API's faults at their fields, in the names and units of the screen.
import { h, problemBox } from './dom.js';
import { controlsIn, pointersIn, readerOf } from './fields.js';
import { withSign } from './units.js';
import { inScreenWords } from './words.js';

/** A fault with a code is worded from its facts, in the field's unit. @type {(fault: Api['InputProblem'], unit: Unit) => string} */
function worded({ code, facts, detail }, unit) {
  if (!code || !facts) {
    return inScreenWords(detail);
  }
  const value = withSign(facts.value, unit);
  const limit =
    facts.minimum == null
      ? `at most ${withSign(facts.maximum ?? 0, unit)}`
      : `at least ${withSign(facts.minimum, unit)}`;
  return {
    'out-of-range': `This is ${value}, and must be ${limit}.`,
    'implausible-rate': `${value} is not plausible for this tenor, or beside the others. Check it.`,
    'wrong-sum': `These sum to ${value}, and must sum to ${withSign(1, unit)}.`,
  }[code];
}

/** @param {Element} form */
export function clearFaults(form) {
  for (const message of form.querySelectorAll('.fault')) {
    message.remove();
  }
  for (const control of form.querySelectorAll('[aria-invalid]')) {
    control.removeAttribute('aria-invalid');
  }
}

/** @type {(form: Element, problem: Trouble, moveFocus?: boolean) => HTMLElement} */
export function showFaults(form, problem, moveFocus = true) {
  const places = [...pointersIn(form)]
    .filter(([control]) => control.type !== 'hidden')
    .sort(([, a], [, b]) => b.length - a.length);
  const unplaced = (problem.errors ?? []).filter((fault, i) => {
    const place = fault.pointer ?? fault.parameter ?? '';
    const [control] = places.find(([, pointer]) => `${place}/`.startsWith(`${pointer}/`)) ?? [];
    if (control) {
      const where = [fault.file, fault.line && `line ${fault.line}`, fault.column && `column ${fault.column}`]
        .filter(Boolean)
        .join(', ');
      const message = h(
        'p',
        { class: 'fault', id: `fault-${i}` },
        where && `${where}: `,
        worded(fault, readerOf(control)?.unit ?? 'number'),
      );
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
  if (moveFocus) {
    controlsIn(form)
      .find(control => control.ariaInvalid)
      ?.focus();
  }
  return problem.errors?.length && !unplaced.length
    ? h('p', { class: 'muted', role: 'alert' }, 'Look at the marked fields above.')
    : problemBox(problem, unplaced);
}
