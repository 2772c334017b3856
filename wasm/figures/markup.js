// SVG elements as strings. Every attribute and every text is escaped here.

/** @typedef {Record<string, string | number | undefined>} Attributes */

export const INK = '#1c2127';
export const FAINT_INK = '#5f6b7a';
export const FONT_SIZE = 12;

/** @param {string} text */
export const escape = (text) =>
  text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

/** @param {number} length In pixels. */
export const round = (length) => Math.round(length * 100) / 100;

/**
 * @param {string} name
 * @param {Attributes} attributes
 * @param {...string} children Markup.
 */
export function element(name, attributes, ...children) {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ''
      : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

/**
 * One line of text. Unicode's superscripts and subscripts become raised and lowered spans, since
 * many fonts lack them.
 * @param {string} content
 * @param {number} x
 * @param {number} y
 * @param {Attributes} [attributes]
 */
export function text(content, x, y, attributes = {}) {
  const spans = content.split(/([⁰¹²³⁴-⁻]+|[₀-₋]+(?:,[₀-₋]+)*)/);
  let shift = 0;
  const markup = spans.map((span, index) => {
    if (index === 0 || span === '') return escape(span);
    const isScript = index % 2 === 1;
    const previous = shift;
    shift = isScript ? (/[₀-₋]/.test(span) ? 3 : -4.5) : 0;
    const size = isScript ? '75%' : undefined;
    const plain = isScript ? span.normalize('NFKC') : span;
    return element('tspan', { dy: shift - previous, 'font-size': size }, escape(plain));
  });
  return element('text', { x, y, ...attributes }, ...markup);
}

/**
 * An estimate, on the wide side, for fonts with Arial's widths.
 * @param {string} content
 * @param {number} [size]
 */
export const textWidth = (content, size = FONT_SIZE) =>
  size * (0.58 * content.length - 0.3 * (content.match(/[ .,:;()fijlrtI]/g)?.length ?? 0));

/**
 * Breaks text between words into lines that fit, and at each newline.
 * @param {string} content
 * @param {number} width
 * @param {number} [size]
 * @returns {string[]}
 */
export function wrap(content, width, size = FONT_SIZE) {
  if (content.includes('\n')) return content.split('\n').flatMap((line) => wrap(line, width, size));
  /** @type {string[]} */
  const lines = [];
  // An equation such as "N = 30" stays in one piece.
  for (const word of content.split(/(?<!=) (?!=)/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
