import * as v from 'valibot';
import { readVariables } from '../../formats/detect.js';
import { inputError } from '../errors.js';
import * as is from '../validation.js';
import { chooseMatrix, sidesOf } from './candidates.js';
import { readNamed } from './input.js';
import { isOwnFile, numbersIn, readDistances, readRecord } from './record.js';
import { findKappa, settleKappa } from './wave-numbers.js';

const schema = is.record({
  name: v.optional(is.text),
  variable: v.optional(is.text),
  kappa: v.optional(v.union([is.positive, v.array(is.positive)])),
  rectangular: v.optional(is.flag),
});

/**
 * @param {Uint8Array} content
 * @param {{ name?: string, variable?: string, kappa?: number | number[], rectangular?: boolean }} [options]
 * @returns {Promise<import('../types.js').Measurement>}
 */
export async function readMeasurement(content, options = {}) {
  const { name, variable, kappa, rectangular } = is.parse(schema, options);
  return readNamed(content, name, async (bytes) => {
    const { variables } = await readVariables(bytes);
    const isOwn = isOwnFile(variables);
    const { matrix } = chooseMatrix(variables, {
      requested: variable,
      usual: 'far_field',
      preferComplex: true,
    });
    const [count, rows, columns] = [1, ...sidesOf(matrix)].slice(-3);
    if (rows !== columns && !isOwn && !rectangular) {
      throw inputError(
        `The matrix is ${rows} x ${columns}, not square. Pass --rectangular if that is meant.`,
      );
    }
    const given = kappa === undefined ? undefined : [kappa].flat();
    const { picks } = settleKappa(count, findKappa(variables, matrix, [count]), given, isOwn);
    const { re, im = new Float64Array(re.length) } = matrix.load();
    const mask = isOwn ? numbersIn(variables, 'measured', re.length) : undefined;
    const fields = picks.map(({ index, kappa }) => {
      const range = [index * rows * columns, (index + 1) * rows * columns];
      return {
        rows,
        columns,
        kappa,
        re: re.slice(...range),
        im: im.slice(...range),
        ...(mask && { measured: Uint8Array.from(mask.slice(...range)) }),
        ...readDistances(variables, index, count),
      };
    });
    return { fields, ...(isOwn && readRecord(variables)) };
  });
}
