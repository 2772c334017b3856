// Embed mode: `?embed&panels=truth,reconstruction&controls=kappa,noise&views=waves`.
import { VIEWS } from './settings.js';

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
  views: VIEWS,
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
