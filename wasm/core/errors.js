/** @import { Warned } from './types.js' */

/** Every failure that the API reports on purpose. The message names the cause and the remedy. */
export class BornscopeError extends Error {
  /**
   * @param {'input' | 'computation' | 'environment'} kind Bad input, a computation that could not
   *   deliver, or a host that cannot run the engine.
   * @param {string} message
   * @param {Record<string, unknown>} [details] Facts for programs, such as a position in a formula.
   */
  constructor(kind, message, details = {}) {
    super(message);
    this.name = 'BornscopeError';
    this.kind = kind;
    this.details = details;
  }
}

/**
 * @param {string} message
 * @param {Record<string, unknown>} [details]
 */
export const inputError = (message, details) => new BornscopeError('input', message, details);

/**
 * The library's warnings as a summary holds them.
 * @param {{ code: string, message: string }[]} warnings
 * @returns {Warned}
 */
export const summariseWarnings = (warnings) => ({
  warnings: warnings.map(({ message }) => message),
  warningCodes: warnings.map(({ code }) => code),
});

/**
 * One warning of each kind: the last.
 * @param {Warned[]} summaries
 * @param {(code: string) => boolean} [matters]
 * @returns {Warned}
 */
export function gatherWarnings(summaries, matters = () => true) {
  const byCode = new Map();
  for (const { warnings, warningCodes } of summaries) {
    warningCodes.forEach((code, k) => matters(code) && byCode.set(code, warnings[k]));
  }
  return { warnings: [...byCode.values()], warningCodes: [...byCode.keys()] };
}
