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
