// What the footer offers.
import { checkbox } from '../widgets/controls.js';
import { find, h } from '../widgets/dom.js';
import { localBinding } from '../widgets/store.js';

/** The page follows the system's colours. `?light` overrides dark ones, for a projector or a white site. */
export function mountColourSwitch() {
  const isLight = localBinding(new URLSearchParams(location.search).has('light'));
  isLight.watch((value) => document.documentElement.classList.toggle('light', value));
  /** @param {boolean} value */
  function set(value) {
    isLight.set(value);
    history.replaceState(null, '', `${location.pathname}${value ? '?light' : ''}${location.hash}`);
  }
  find('footer').append(checkbox('Light colours', { ...isLight, set }));
}

/** Hides the page's frame, and leaves a way out to the whole laboratory. */
export function mountEmbedded() {
  document.body.classList.add('embedded');
  const link = h('a', { target: '_blank' }, 'Open in Bornscope');
  const update = () => (link.href = location.pathname + location.hash);
  for (const type of ['pointerdown', 'focus']) link.addEventListener(type, update);
  update();
  find('footer').append(link);
}
