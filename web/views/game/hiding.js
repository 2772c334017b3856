// Makes a game of the present scene.
import { presetOf } from '../../lab/presets.js';
import { getState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { field, textInput } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { newestOnly } from '../../widgets/jobs.js';
import { faultNote } from '../../widgets/messages.js';
import { snippet } from '../../widgets/snippet.js';
import { MOST_LETTERS, gameLink, packSecret } from './secret.js';

/** @param {string} text A packed secret. */
export const linkSnippet = (text) => snippet('Link to send', 'Copy the link', gameLink(text));

export async function openHidingDialog() {
  const { scene, roi } = getState();
  const { re, im } = await engine.rasterise(scene, { roi, grid: 96 });
  if (!re.some(Boolean) && !im.some(Boolean))
    throw new Error('There is nothing to hide yet. Draw something inside the circle first.');

  const word = textInput({ maxlength: MOST_LETTERS });
  const link = h('div');
  const writer = newestOnly(
    async () => {
      const answer = word.value.trim() || undefined;
      fill(link, linkSnippet(await packSecret({ scene: presetOf(scene) ?? scene, roi, answer })));
    },
    (error) => fill(link, faultNote(error)),
  );
  word.addEventListener('input', () => writer.request({}));
  writer.request({});
  openDialog('Hide it for a friend', [
    h(
      'p',
      { class: 'prose' },
      'Your friend gets only the echoes of your object. Shorter waves sharpen the picture, and cost points.',
    ),
    field('The word to guess, if there is one', word),
    hint('With a word, your friend guesses by typing. Without one, by drawing.'),
    link,
  ]);
}
