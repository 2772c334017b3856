// Measurements and pictures as CSV: a line of headings, then one line for each entry.
import { concatenate } from './formats/binary.js';
import { writeVariableLine } from './formats/text-table.js';
import { utf8 } from './formats/text.js';
import { vector } from './record.js';

/** @import { Output } from './formats/variables.js' */
/** @import { FarField, Image } from '../core/types.js' */

/** The shortest digits that read back as the same double. @param {number} value */
const exact = (value) => (Object.is(value, -0) ? '-0' : String(value));

/** @param {FarField[]} fields @param {Output} record */
export function writeLongTable(fields, record) {
  const parts = [];
  let entries = 0;
  for (const { kappa, rows, columns, re, im, measured } of fields) {
    for (let row = 0; row < rows; row++) {
      let text = '';
      for (let column = 0, at = row * columns; column < columns; column++, at++) {
        if (measured?.[at] === 0) continue;
        const angles = `${(360 * row) / rows},${(360 * column) / columns}`;
        text += `${angles},${exact(re[at])},${exact(im[at])},${kappa}\n`;
        entries++;
      }
      parts.push(utf8(text));
    }
  }
  const sizes = {
    shape: vector([fields.length, fields[0].rows, fields[0].columns]),
    entries: vector([entries]),
  };
  const head = `observation_deg,incidence_deg,re,im,kappa\n${writeVariableLine({ ...record, ...sizes })}`;
  return concatenate([utf8(head), ...parts]);
}

/** @param {Image} image */
export function writeImageTable({ columns, re, im, x, y }) {
  const rows = Array.from(y, (_, row) => {
    const line = (/** @type {number} */ column, at = row * columns + column) =>
      `${x[column]},${y[row]},${exact(re[at])},${exact(im[at])}\n`;
    return utf8(Array.from(x, (_, column) => line(column)).join(''));
  });
  return concatenate([utf8('x,y,re,im\n'), ...rows]);
}
