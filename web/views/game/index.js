// The game: guess a hidden object from its echoes. Shorter waves sharpen it, and cost points.
import { formatPercent } from 'bornscope';
import { startDrawing } from '../../figure/editor/brush.js';
import { presetState } from '../../lab/presets.js';
import { getState, setState, watchState } from '../../lab/state.js';
import { actionButton, button, buttonRow } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { fill, h } from '../../widgets/dom.js';
import { iconButton } from '../../widgets/icons.js';
import { newestOnly } from '../../widgets/jobs.js';
import { faultNote, showError } from '../../widgets/messages.js';
import { createBoard } from './board.js';
import { drawing, picking, typing } from './guessing.js';
import { linkSnippet } from './hiding.js';
import { isRight, playAlone, unpackSecret } from './secret.js';
import './game.css';

/** @import { Secret } from './secret.js' */

/** κR, and what a right guess is worth there. The reveal takes the last. */
const LEVELS = [
  { size: 3, points: 100 },
  { size: 4, points: 80 },
  { size: 5.5, points: 60 },
  { size: 8, points: 40 },
  { size: 13, points: 20 },
  { size: 24, points: 10 },
];

const leave = () => setState({ game: null });

/** @param {Secret} secret @param {number} kappa */
function whatNext({ scene, roi }, kappa) {
  const link = linkSnippet(String(getState().game));
  const explore = () =>
    setState({ ...presetState('fish'), model: 'born', scene, roi, kappa, game: null });
  function hideOwn() {
    leave();
    startDrawing();
  }
  return buttonRow(
    actionButton('Play another', playAlone, { class: 'primary' }),
    button('Send this one', () => openDialog('Send this one', [link])),
    button('Hide your own', hideOwn),
    button('Open in the laboratory', explore),
  );
}

/** @param {Secret} secret @param {HTMLElement} container @param {AbortSignal} lifetime */
function play(secret, container, lifetime) {
  const { answer, choices, roi } = secret;
  const board = createBoard(secret, lifetime);
  const points = h('span', { 'data-figure': 'points' });
  const pointsLabel = h('span', {}, 'points to win');
  const status = h('p', { class: 'prose', role: 'status', tabindex: -1 });
  const moves = h('div', { class: 'stack' });
  const last = LEVELS.length - 1;
  let [level, isOver] = [0, false];
  const kappa = () => LEVELS[level].size / roi[2];

  const painter = newestOnly(async (_, signal) => {
    await board.showEchoes(kappa(), signal);
    await board.showObject(kappa(), isOver, signal);
  }, showError);

  /** @param {string} words */
  function announce(words) {
    status.textContent = words;
    points.textContent = String(LEVELS[level].points);
    sharpen.disabled = level === last;
    painter.request({});
  }

  /** @param {string} words @param {number} share Of the points. */
  function reveal(words, share) {
    const won = Math.round(share * LEVELS[level].points);
    [level, isOver] = [last, true];
    announce(words);
    points.textContent = String(won);
    pointsLabel.textContent = 'points';
    container.classList.add('revealed');
    fill(moves, whatNext(secret, kappa()));
    status.focus({ preventScroll: true });
  }

  const solution = answer ? `It is “${answer}”.` : 'Here it is.';

  /** @param {string} guess */
  function onGuess(guess) {
    if (isRight(secret, guess)) return reveal(`Yes! ${solution}`, 1);
    if (level === last) return reveal(`Not “${guess}”. ${solution}`, 0);
    level++;
    announce(`Not “${guess}”. Here are shorter waves.`);
  }

  /** @param {number} share */
  const onDrawn = (share) =>
    reveal(`Your drawing and the object overlap by ${formatPercent(share, 2)}.`, share);

  function guessing() {
    if (!answer) return drawing(secret, board.result.frame, onDrawn, () => !isOver);
    return choices ? picking(choices, onGuess) : typing(onGuess);
  }

  const question = answer ? 'What is hidden?' : 'Paint over the picture what you think is hidden.';
  const sharpen = button('Shorter waves', () => {
    level++;
    announce(
      `${question} ${level < last ? 'Shorter waves see finer detail.' : 'These are the shortest.'}`,
    );
  });
  fill(
    moves,
    guessing(),
    buttonRow(
      sharpen,
      button('Give up', () => reveal(solution, 0)),
    ),
  );
  const head = h(
    'div',
    { class: 'panel-head' },
    h('p', { class: 'headline wrap' }, points, pointsLabel),
    iconButton('close', 'Leave the game', leave),
  );
  container.classList.remove('revealed');
  fill(container, board.elements, h('div', { class: 'stack moves' }, head, status, moves));
  announce(`${question} Shorter waves sharpen it, and cost points.`);
  lifetime.addEventListener('abort', painter.cancel);
  status.focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export async function mount(container, lifetime) {
  const start = getState();
  // A file that is dropped on the page takes the game's place.
  watchState(['scene', 'file', 'lesson'], (state) => state === start || leave(), lifetime);
  try {
    const secret = await unpackSecret(String(start.game));
    if (!lifetime.aborted) play(secret, container, lifetime);
  } catch (error) {
    const ways = buttonRow(
      actionButton('Play another', playAlone),
      button('Leave the game', leave),
    );
    if (!lifetime.aborted)
      fill(container, h('div', { class: 'stack refusal' }, faultNote(error), ways));
  }
}
