// What a game hides, and the link that carries it: `#game=…&v=1`.
import { parseScene } from 'bornscope';
import * as v from 'valibot';
import { MOST_SCENE_CHARACTERS, VERSION } from '../../files/share/link.js';
import { pack, unpack } from '../../files/share/packing.js';
import { parseSettings } from '../../lab/settings.js';
import { setState } from '../../lab/state.js';
import { OBJECTS } from './objects.js';

export const MOST_LETTERS = 40;

const CHOICES = 6;

const name = v.pipe(v.string(), v.maxLength(MOST_LETTERS));

/** With `choices` the answer is picked, with `answer` alone it is typed, and with neither drawn. */
const SECRET = v.object({
  scene: v.pipe(v.unknown(), v.transform(parseScene)),
  roi: v.pipe(
    v.unknown(),
    v.transform((roi) => parseSettings({ roi }).roi),
  ),
  answer: v.optional(name),
  choices: v.optional(v.pipe(v.array(name), v.maxLength(CHOICES))),
});

/** @typedef {v.InferOutput<typeof SECRET>} Secret */

/** @param {v.InferInput<typeof SECRET>} secret Its scene may be a preset's name. */
export async function packSecret(secret) {
  const text = await pack(secret);
  if (text.length <= MOST_SCENE_CHARACTERS) return text;
  throw new Error('This scene is too large for a link. Hide a simpler one, such as a drawing.');
}

/** @param {string} text @returns {Promise<Secret>} */
export async function unpackSecret(text) {
  try {
    return v.parse(SECRET, await unpack(text));
  } catch (cause) {
    throw new Error("This game's link is damaged. Ask for it again, and copy the whole of it.", {
      cause,
    });
  }
}

/** @param {string} text A packed secret. */
export const gameLink = (text) =>
  `${location.origin}${location.pathname}#game=${text}&v=${VERSION}`;

/** @param {string} text @returns {string} Without case, accents, spaces and punctuation. */
const essence = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{P}\s]/gu, '') || text.trim();

/** @param {Secret} secret @param {string} guess */
export const isRight = ({ answer = '' }, guess) => essence(guess) === essence(answer);

/** @param {string[]} names */
const shuffled = (names) =>
  names
    .map((name) => ({ name, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ name }) => name);

/** No object comes again before all have had their turn. @type {string[]} */
let deck = [];

export async function playAlone() {
  const names = Object.keys(OBJECTS);
  if (deck.length === 0) deck = shuffled(names);
  const answer = String(deck.pop());
  const others = shuffled(names.filter((name) => name !== answer)).slice(1 - CHOICES);
  const scene = { version: 1, shapes: OBJECTS[answer] };
  const choices = [answer, ...others].sort();
  const game = await packSecret({ scene, roi: [0, 0, 1], answer, choices });
  setState({ game, lesson: null, step: null });
}
