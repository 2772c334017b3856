import { batchSize, engine } from '../../lab/workers/pool.js';

/** @import { StudyPlan, StudyResult } from 'bornscope' */

/** The newest run, so that a visit to another view does not lose it. */
let latest = { key: '', results: /** @type {StudyResult[]} */ ([]) };

export const forgetResults = () => void (latest.key = '');

/**
 * Runs a study's cases on as many workers as leave the laboratory free.
 * @param {StudyPlan} plan
 * @param {AbortController} controller The first failure aborts it, which ends the other cases.
 * @param {(index: number, result: StudyResult) => void} onResult
 */
export async function runCases(plan, controller, onResult) {
  const key = JSON.stringify(plan);
  if (key !== latest.key) latest = { key, results: [] };
  const { results } = latest;
  let next = 0;
  async function work() {
    while (next < plan.caseCount) {
      const index = next++;
      results[index] ??= await engine.runStudyCase(plan, index, { signal: controller.signal });
      onResult(index, results[index]);
    }
  }
  await Promise.all(Array.from({ length: batchSize }, work)).catch((error) => {
    controller.abort(error);
    throw error;
  });
}
