// A command's flags go to several calls, each with its own table of options.

/**
 * @template {Record<string, any>} Flags
 * @param {Flags} flags
 * @param {object} table
 * @returns {[inTable: Record<string, any>, others: Flags]}
 */
export function partFlags(flags, table) {
  const [inTable, others] = [true, false].map((isWanted) =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => name in table === isWanted)),
  );
  return [inTable, /** @type {Flags} */ (others)];
}
