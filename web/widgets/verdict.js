// Whether a finished picture can be trusted, in plain words.
import { fill, h, setAttributes } from './dom.js';
import { icon } from './icons.js';

/** @import { Reconstruction } from 'bornscope' */

/** @typedef {Reconstruction['summary']['verdict']} Verdict */

/** The short words stand alone where there is no room for the rest. */
const WORDS = /** @type {const} */ ({
  good: ['tick', 'No sign of trouble', 'That is no proof that it is right.'],
  doubtful: ['warning', 'May be wrong', 'Treat this picture with care.'],
  failed: ['close', 'Do not trust it', 'It does not explain the data.'],
});

/** @param {{ isAnnounced?: boolean }} [options] Screen readers then say each new verdict. */
export function createVerdict({ isAnnounced = false } = {}) {
  const element = h('p', { class: 'verdict', role: isAnnounced && 'status' });
  return {
    element,

    /** @param {Verdict | undefined} verdict With none, the element is empty but keeps its room. */
    show(verdict) {
      if (element.dataset.verdict === verdict) return;
      setAttributes(element, { 'data-verdict': verdict });
      if (!verdict) return void fill(element);
      const [sign, short, rest] = WORDS[verdict];
      fill(
        element,
        icon(sign),
        h('span', { class: 'unseen' }, 'Verdict on the picture: '),
        h('strong', {}, `${short}.`),
        h('span', { class: 'rest' }, ` ${rest}`),
      );
    },
  };
}
