// Embed mode: `?embed&panels=truth,reconstruction&controls=kappa,noise&views=waves`.

import { find, h } from '../ui/dom.js';

const query = new URLSearchParams(location.search);

export const isEmbedded = query.has('embed');

/** What each list may name, with the labels of the dialog that makes such addresses. */
export const EMBED_CHOICES = {
  panels: { truth: 'True contrast', data: 'Far field', reconstruction: 'Reconstruction' },
  controls: {
    scene: 'Scene',
    kappa: 'Wave number',
    model: 'Born or full',
    noise: 'Noise',
    method: 'Method',
    more: 'More settings',
    editor: 'Scene editor',
  },
  views: {
    waves: 'Waves',
    data: 'Data',
    diagonals: 'Diagonals',
    spectrum: 'Singular values',
    profile: 'Profile',
    methods: 'Methods',
    refine: 'Newton',
    studies: 'Studies',
  },
};

/** What an embedded page shows if its address leaves a list out. */
export const EMBED_DEFAULTS = {
  panels: 'truth,data,reconstruction',
  controls: 'kappa,model,noise',
  views: '',
};

/** @param {keyof typeof EMBED_CHOICES} list @param {string} name */
export const isShown = (list, name) =>
  !isEmbedded || (query.get(list) ?? EMBED_DEFAULTS[list]).split(',').includes(name);

/** Hides the page's frame, and leaves a way out to the whole laboratory. */
export function mountEmbedded() {
  document.body.classList.add('embedded');
  const link = h('a', { target: '_blank' }, 'Open in Bornscope');
  const update = () => (link.href = location.pathname + location.hash);
  for (const type of ['pointerdown', 'focus']) link.addEventListener(type, update);
  update();
  find('footer').append(link);
}
