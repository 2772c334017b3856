// The page follows the system's colours. `?light` overrides dark ones, for a projector or a white site.
import { localBinding } from '../state/store.js';
import { checkbox } from '../ui/controls.js';
import { find } from '../ui/dom.js';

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
