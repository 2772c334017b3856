// Cells of numeric text: how a line splits into them, and how programs spell numbers.

const MAX_CELL_LENGTH = 200;
const REAL = String.raw`(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?|inf(?:inity)?|nan?)`;
const UNIT = String.raw`\*?(?:im|[ij])`;
const REAL_CELL = new RegExp(`^[+-]?${REAL}$`, 'i');
const COMPLEX_CELL = new RegExp(`^(?:([+-]?${REAL})(?=[+-]))?([+-]{0,2})(${REAL})?${UNIT}$`, 'i');
const DECIMAL = String.raw`\d+(?:\.\d*)?(?:e[+-]?\d+)?`;
/** A short cut for nearly all of the millions of cells in a large file. */
const USUAL_COMPLEX_CELL = new RegExp(String.raw`^\(?(-?${DECIMAL})([+-]${DECIMAL})[ij]\)?$`);
/** What spreadsheets and statistics programs leave where there is no value. */
const MISSING_CELL = /^(|-|n\/a|null|none|#[a-z0/]+[!?]?)$/i;

/** @param {string} text A real number with a decimal point. */
export function parseReal(text) {
  if (text.length > MAX_CELL_LENGTH || !REAL_CELL.test(text)) return undefined;
  const value = Number(text);
  if (!Number.isNaN(value)) return value;
  // Fortran's exponent and the shorter word for infinity; "nan" stays NaN.
  return Number(text.replace(/d/i, 'e').replace(/inf.*/i, 'Infinity'));
}

/** @param {string} text @returns {[number, number] | undefined} */
function parseComplex(text) {
  const [isMatch, re = '0', signs, im = '1'] = COMPLEX_CELL.exec(text) ?? [];
  if (!isMatch) return undefined;
  const isNegative = signs.includes('-') && signs !== '--';
  return [Number(parseReal(re)), Number(parseReal(im)) * (isNegative ? -1 : 1)];
}

/**
 * A cell's number, and the decimal mark that it uses, if any. An empty cell is NaN.
 * @param {string} cell Such as 1.5, 1,5, 1+2i, (1+2j), 1.0 + 2.0im or (1,2).
 * @returns {{ re: number, im?: number, mark?: string } | undefined}
 */
export function parseCell(cell) {
  const point = cell.includes('.') ? '.' : undefined;
  const plain = parseReal(cell);
  if (plain !== undefined) return { re: plain, mark: point };
  if (cell.length > MAX_CELL_LENGTH) return undefined;
  const usual = USUAL_COMPLEX_CELL.exec(cell);
  if (usual) return { re: Number(usual[1]), im: Number(usual[2]), mark: point };
  if (MISSING_CELL.test(cell)) return { re: NaN };

  let text = cell
    .replace(/[−–]/g, '-')
    .replace(/^['(]\s*|\s*[)°]$/g, '')
    .replace(/\s*([+*,-])\s*/g, '$1');
  const pair = cell.startsWith('(') ? text.split(',').map(parseReal) : [];
  if (pair.length === 2 && !pair.includes(undefined)) {
    return { re: Number(pair[0]), im: pair[1], mark: point };
  }
  const mark = point ?? (text.includes(',') ? ',' : undefined);
  if (mark === ',') text = text.replaceAll(',', '.');
  const [re, im] = parseComplex(text) ?? [parseReal(text)];
  // To an accountant, a real number in parentheses is negative.
  const isUnclear = im === undefined && cell.startsWith('(');
  return re === undefined || isUnclear ? undefined : { re, im, mark };
}

/** Joins "1 + 2i", which blanks have torn apart. @param {string[]} words */
function joinSigns(words) {
  const cells = [];
  for (let i = 0; i < words.length; i++) {
    const isInside =
      /^[+-]$/.test(words[i]) && cells.length > 0 && /[ijm]$/i.test(words[i + 1] ?? '');
    if (isInside) cells[cells.length - 1] += words[i] + words[++i];
    else cells.push(words[i]);
  }
  return cells;
}

/** @param {string} text @param {number} start @param {string} delimiter */
function endOfCell(text, start, delimiter) {
  let at = start;
  while (text[at] === ' ' && delimiter !== ' ') at++;
  if (text[at] === '"' || text[at] === '(') at = text.indexOf(text[at] === '(' ? ')' : '"', at + 1);
  const end = at < 0 ? -1 : text.indexOf(delimiter, at);
  return end < 0 ? text.length : end;
}

/**
 * Splits at the delimiter, except in a cell in quotes or parentheses. A blank stands for any white space.
 * @param {string} line
 * @param {string} delimiter
 * @param {number} most Stops after so many cells.
 */
export function splitCells(line, delimiter, most) {
  const isBlank = delimiter === ' ';
  const text = isBlank ? line.replace(/[^\S ]/g, ' ') : line;
  const cells = [];
  for (let start = 0; start <= text.length && cells.length < most;) {
    const end = endOfCell(text, start, delimiter);
    const cell = text.slice(start, end).trim();
    if (cell || !isBlank) cells.push(cell.startsWith('"') ? cell.replaceAll('"', '').trim() : cell);
    start = end + 1;
  }
  return isBlank ? joinSigns(cells) : cells;
}
