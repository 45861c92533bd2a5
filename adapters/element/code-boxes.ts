import type { Format } from '../../src/formats/format.js';
import type { OneTimeCodeOptions } from '../../src/formats/identifiers/index.js';
import { fromEvents } from '../dom/page/sources.js';
import { isActive, writeAttribute } from '../dom/page/tree.js';

/** The most boxes that are added for keys too many. The row has to fit a phone. */
const SPARE_BOXES = 2;

/**
 * A one-time code drawn as a box for each digit. They are a picture: the one real input lies over them unseen, so that
 * autofill, pasting and a screen reader find an ordinary field.
 */
export class CodeBoxes {
  constructor(
    readonly row: HTMLElement,
    readonly input: () => HTMLInputElement,
  ) {
    fromEvents(row.parentNode!, ['mousedown']).subscribe((event) => this.#choose(event as MouseEvent));
  }

  /** The input's own text is not where the boxes are, so the browser cannot place the caret. */
  #choose(event: MouseEvent): void {
    const input = this.input();
    // A double click selects the whole code.
    if (this.row.hidden || event.button || event.detail > 1) return;
    event.preventDefault();
    const before = [...this.row.children].filter((box) => box.getBoundingClientRect().right < event.clientX);
    const at = Math.min(before.length, this.row.children.length - 1, input.value.length);
    input.focus();
    input.setSelectionRange(at, Math.min(at + 1, input.value.length));
  }

  /**
   * Only a one-time code's format has boxes. A text that is no code shows as the plain input that it
   * is, but for one that is `verbatim` and nearly fits: its stray keys get boxes too.
   */
  draw(format: Format<unknown> | undefined, verbatim: boolean): void {
    const { row } = this;
    const codeLength = format?.oneTimeCodeLength;
    const { groups = [] } = ((codeLength && format.recipe?.[2]) || {}) as OneTimeCodeOptions;
    let count = 0;
    const starts = groups.slice(0, -1).map((size) => (count += size));
    const input = this.input();
    const digits = [...input.value];
    const length = Math.max(codeLength ?? 0, digits.length);
    const isCode =
      !!codeLength &&
      (verbatim
        ? length <= codeLength + SPARE_BOXES && digits.length === input.value.length
        : length === codeLength && !!format.partRanges?.(input.value).length);
    if (row.hidden === isCode) row.hidden = !isCode;
    if (!isCode) return;
    while (row.children.length > length) row.lastChild!.remove();
    while (row.children.length < length) row.append(row.ownerDocument.createElement('span'));
    const start = Math.min(input.selectionStart ?? 0, length - 1);
    const end = Math.max(input.selectionEnd ?? 0, start + 1);
    [...row.children].forEach((box, at) => {
      const isCurrent = isActive(input) && at >= start && at < end;
      writeAttribute(
        box,
        'part',
        `digit${isCurrent ? ' active' : ''}${starts.includes(at) ? ' group-start' : ''}`,
      );
      writeAttribute(box, 'data-digit', input.type === 'password' && digits[at] ? '•' : (digits[at] ?? ''));
    });
    row.toggleAttribute('data-invalid', input.getAttribute('aria-invalid') === 'true');
    row.toggleAttribute('data-disabled', input.matches(':disabled'));
  }
}
