// JSON as people type it: with a title, comments, Markdown's fences, trailing commas, and a
// version in quotes.
import { inputError } from '../../core/errors.js';

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`;
const COMMENTS = new RegExp(String.raw`${STRING}|(?:\/\/|#|%|\x60{3}).*|\/\*[^]*?(?:\*\/|$)`, 'g');
const TRAILING_COMMAS = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, 'g');

/** Blanks keep the positions in the parser's message true. @param {string} text */
const blank = (text) => text.replace(/[^\n]/g, ' ');

/** @param {string} text */
function withoutExtras(text) {
  const drop = (/** @type {string} */ match) => (match.startsWith('"') ? match : blank(match));
  // Word processors curl every quote, and spaces that do not break come from web pages.
  const typed = (text.includes('"') ? text : text.replace(/[“”„]/g, '"')).replace(/\r\n?/g, '\n');
  const plain = typed.replace(COMMENTS, drop).replace(new RegExp(`${STRING}|\u00a0`, 'g'), drop);
  const start = Math.max(0, plain.search(/^[^\S\n]*[{[]/m));
  const title = plain.slice(0, start);
  return (
    (/[{[]\s*"/.test(title) ? title : blank(title)) +
    plain.slice(start).replace(TRAILING_COMMAS, drop)
  );
}

/**
 * @param {string} text
 * @returns {unknown}
 */
export function parseJson(text) {
  let plain = text;
  try {
    plain = withoutExtras(text);
    const value = JSON.parse(plain);
    const isQuoted = typeof value?.version === 'string' && /^\d+(\.0+)?$/.test(value.version);
    return isQuoted ? { ...value, version: Number(value.version) } : value;
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    const [, reason = message, position] =
      /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
    const place = position ? ` in line ${plain.slice(0, Number(position)).split('\n').length}` : '';
    throw inputError(
      `The text is not valid JSON${place}: ${reason.replace(/\s+/g, ' ')}. Check the commas, ` +
        'quotes and brackets, and write numbers with a decimal point.',
    );
  }
}
