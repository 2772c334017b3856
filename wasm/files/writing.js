// Measurements and reconstructions as files.
import { inputError } from '../core/errors.js';
import { checkEntries, checkFileSize, MAX_FILE_BYTES } from '../core/limits.js';
import { image, parseMeasurement } from '../core/matrices.js';
import * as is from '../core/validation.js';
import { concatenate } from './formats/binary.js';
import { writeMat5 } from './formats/mat5-writer.js';
import { writeNpz } from './formats/npz.js';
import { toRowMajor } from './formats/variables.js';
import { writeVariableLine } from './formats/text-table.js';
import { utf8 } from './formats/text.js';
import { checkSizes } from './layout.js';
import { asciiJson, VARIABLE_OF, vector, writePlaces, writeRecord } from './record.js';

/** @import { Output } from './formats/variables.js' */
/** @import { FarField, Image, Measurement } from '../core/types.js' */

/** @typedef {'npz' | 'mat' | 'csv'} FileFormat */

const WRITERS = { npz: writeNpz, mat: writeMat5 };

/** @param {unknown} format */
const parseFormat = (format) => is.parse(is.choice(['npz', 'mat', 'csv']), format, 'The format');

/** Of one entry. In CSV it is the least that two angles and two doubles in full usually take. */
const ENTRY_BYTES = { npz: 16, mat: 16, csv: 48 };

/**
 * Refuses a measurement whose file would be too large to read back, before it is even computed.
 * @param {number} entries
 * @param {FileFormat} format
 * @param {number} [measured] How many of them exist, since CSV holds only those.
 */
export function checkRoom(entries, format, measured = entries) {
  checkEntries(entries, 'The measurement');
  const mask = measured < entries ? entries : 0;
  const bytes =
    format === 'csv' ? ENTRY_BYTES.csv * measured : ENTRY_BYTES[format] * entries + mask;
  if (bytes <= MAX_FILE_BYTES) return;
  throw inputError(
    `The file would have at least ${Math.floor(bytes / 1e6)} MB, but the limit is ${MAX_FILE_BYTES / 1e6} MB. ` +
      `Use fewer directions or wave numbers${format === 'csv' ? ', or .npz' : ''}.`,
  );
}

/** @param {FarField} field */
const variableOf = ({ detector, receiverPositions }) =>
  VARIABLE_OF[detector ? 'sinogram' : receiverPositions ? 'scattered' : 'far'];

/** A sinogram is stored as the total over the incident field. @param {FarField} field */
const asStored = (field) =>
  field.detector ? { ...field, re: field.re.map((scattered) => 1 + scattered) } : field;

/** And as [view, pixel]. @param {FarField} field */
function byViews({ rows, columns, re, im, ...rest }) {
  const shape = [columns, rows];
  return {
    ...rest,
    rows: columns,
    columns: rows,
    re: toRowMajor(re, shape),
    im: toRowMajor(im, shape),
  };
}

/**
 * @param {FarField[]} stored
 * @returns {Output}
 */
function stack(stored) {
  /** @type {FarField[]} */
  const fields = stored[0].detector ? stored.map(byViews) : stored;
  const [{ rows, columns }] = fields;
  const size = rows * columns;
  const shape = fields.length === 1 ? [rows, columns] : [fields.length, rows, columns];
  const [re, im] = [0, 1].map(() => new Float64Array(fields.length * size));
  const measured = new Uint8Array(re.length).fill(1);
  fields.forEach((field, i) => {
    re.set(field.re, i * size);
    im.set(field.im, i * size);
    if (field.measured) measured.set(field.measured, i * size);
  });
  return {
    [variableOf(fields[0])]: { shape, re, im },
    kappa: vector(fields.map(({ kappa }) => kappa)),
    ...(measured.includes(0) && { measured: { shape, re: measured } }),
  };
}

/** The shortest digits that read back as the same double. @param {number} value */
const exact = (value) => (Object.is(value, -0) ? '-0' : String(value));

/** CSV: a line of headings, then one for each entry. @param {FarField[]} fields @param {Output} record */
function writeLongTable(fields, record) {
  const parts = [];
  let entries = 0;
  // Antennas whose places stand in the record go by their numbers.
  const isNumbered = Object.keys(writePlaces(fields[0])).length > 0;
  for (const { kappa, rows, columns, re, im, measured } of fields) {
    for (let row = 0; row < rows; row++) {
      let text = '';
      for (let column = 0, at = row * columns; column < columns; column++, at++) {
        if (measured?.[at] === 0) continue;
        const angles = isNumbered
          ? [row + 1, column + 1]
          : [(360 * row) / rows, (360 * column) / columns];
        text += `${angles},${exact(re[at])},${exact(im[at])},${kappa}\n`;
        entries++;
      }
      parts.push(utf8(text));
    }
  }
  const sizes = {
    shape: vector([fields.length, fields[0].rows, fields[0].columns]),
    entries: vector([entries]),
    ...(isNumbered && { table_of: variableOf(fields[0]) }),
  };
  const antennas = isNumbered ? 'receiver_index,source_index' : 'observation_deg,incidence_deg';
  const head = `${antennas},re,im,kappa\n${writeVariableLine({ ...record, ...sizes })}`;
  return concatenate([utf8(head), ...parts]);
}

/** @param {Image} image */
function writeImageTable({ columns, re, im, x, y }) {
  const rows = Array.from(y, (_, row) => {
    const line = (/** @type {number} */ column, at = row * columns + column) =>
      `${x[column]},${y[row]},${exact(re[at])},${exact(im[at])}\n`;
    return utf8(Array.from(x, (_, column) => line(column)).join(''));
  });
  return concatenate([utf8('x,y,re,im\n'), ...rows]);
}

/**
 * A file from which `readMeasurement` gets back exactly this measurement; a sinogram, to rounding.
 * @param {Measurement} data
 * @param {FileFormat} format
 * @returns {Promise<Uint8Array>}
 */
export async function writeMeasurement(data, format) {
  const kind = parseFormat(format);
  const measurement = parseMeasurement(data);
  const fields = measurement.fields.map(asStored);
  const [{ rows, columns }] = fields;
  checkSizes(fields.length, rows, columns);
  const antennasOf = (/** @type {FarField} */ field) =>
    JSON.stringify([field.rows, field.columns, writePlaces(field)]);
  if (new Set(fields.map(antennasOf)).size > 1) {
    throw inputError(
      'The far fields in one file must have the same directions. Write each to its own.',
    );
  }
  // Short numbers may fit into a CSV after all, so there the bytes themselves decide.
  if (kind === 'csv') checkEntries(fields.length * rows * columns, 'The measurement');
  else checkRoom(fields.length * rows * columns, kind);
  const record = writeRecord(measurement);
  const bytes =
    kind === 'csv'
      ? writeLongTable(fields, record)
      : WRITERS[kind]({ ...stack(fields), ...record });
  checkFileSize(bytes.length);
  return bytes;
}

/**
 * A file with `contrast` as [y, x], the pixel centres `x` and `y`, and the summary as provenance.
 * @param {{ contrast: Image, lengthUnit?: string, summary?: object }} result
 * @param {FileFormat} format
 * @returns {Promise<Uint8Array>}
 */
export async function writeReconstruction(result, format) {
  const kind = parseFormat(format);
  const contrast = is.parse(image, result?.contrast, "The reconstruction's contrast");
  if (kind === 'csv') return writeImageTable(contrast);
  const { rows, columns, re, im, x, y, region } = contrast;
  return WRITERS[kind]({
    contrast: { shape: [rows, columns], re, im },
    x: { shape: [columns], re: x },
    y: { shape: [rows], re: y },
    ...writeRecord({ roi: region, lengthUnit: result.lengthUnit }),
    // Without the time taken, equal runs give equal files.
    ...(result.summary && { provenance: asciiJson({ ...result.summary, seconds: undefined }) }),
  });
}
