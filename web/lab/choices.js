// The API's choices for the page's menus.
import { OPTIONS } from './settings.js';

export const METHOD_LABELS = {
  auto: 'Automatic',
  triangular: 'Triangular',
  prolate: 'Prolate',
  nufft: 'NUFFT',
  newton: 'Newton',
};

/**
 * Every choice that the API has for an option. One that has no label comes last, under its name.
 * @param {string} name
 * @param {Record<string, string>} labels In the order of the menu.
 * @param {typeof OPTIONS} [table]
 * @returns {[any, string][]}
 */
export function choicesOf(name, labels, table = OPTIONS) {
  const { choices = [] } = table[name];
  const labelled = Object.keys(labels).filter((choice) => choices.includes(choice));
  return [...new Set([...labelled, ...choices])].map((choice) => [
    choice,
    labels[choice] ?? choice,
  ]);
}
