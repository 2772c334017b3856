import { reconstruct } from 'bornscope';
import { instrumentsIn } from '../families/instruments.js';

export const title = "Other groups' instruments";

const AUTO = { method: 'auto' };
const CASES = [
  ['Wei and Chen', 'weiAndChen', AUTO, '≤ 0.37'],
  ['IPscatt', 'ipscatt', AUTO, 'misfit ≤ 2%'],
  ['ODTbrain', 'odtbrain', AUTO, '≤ 0.135'],
  ['The same', 'odtbrain', { linearisation: 'deflection', real: true }, '≤ 0.135'],
];

export async function run() {
  const folder = process.env.BORNSCOPE_DATA;
  if (!folder)
    return { rows: [{ Skipped: 'BORNSCOPE_DATA names no folder of data' }], targets: [] };
  const rows = [];
  for (const [name, instrument, method, wanted] of CASES) {
    const [data, options] = await instrumentsIn(folder)[instrument]();
    const { summary } = await reconstruct(data, { ...options, ...method });
    rows.push({
      Data: name,
      Method: method.method ?? 'triangular, corrected, real',
      Error: summary.relativeError?.toFixed(3),
      Misfit: options.truth ? '' : `${(100 * summary.misfit).toFixed(1)}%`,
      Wanted: wanted,
    });
  }
  return { rows, targets: [] };
}
