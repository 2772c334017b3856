/**
 * @typedef {object} Gesture
 * @property {(event: PointerEvent) => void} move
 * @property {() => void} [end]
 */

/**
 * Follows a mouse, pen or finger from where it is pressed on `element` until it is let go.
 * @param {HTMLElement} element
 * @param {(event: PointerEvent) => Gesture | undefined} begin Returns nothing to ignore the press.
 */
export function onDrag(element, begin) {
  let isDragging = false;
  element.addEventListener('pointerdown', (press) => {
    const gesture = press.isPrimary && press.button === 0 ? begin(press) : undefined;
    if (!gesture) return;
    isDragging = true;
    element.setPointerCapture(press.pointerId);
    const listeners = new AbortController();
    const { signal } = listeners;
    element.addEventListener('pointermove', (event) => event.isPrimary && gesture.move(event), {
      signal,
    });
    const finish = () => {
      isDragging = false;
      listeners.abort();
      gesture.end?.();
    };
    for (const type of ['pointerup', 'pointercancel']) {
      element.addEventListener(type, finish, { signal });
    }
  });
  // A finger that has caught nothing scrolls the page; `touch-action` cannot tell the two apart.
  element.addEventListener('touchstart', (event) => isDragging && event.preventDefault(), {
    passive: false,
  });
}
