/** @param {HTMLElement} container */
export function mount(container) {
  container.append('The studies are not on the page yet.');
}
