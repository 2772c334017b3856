import { batchSize, engine } from '../workers/pool.js';

/** @import { StudyPlan, StudyResult } from 'bornscope' */

/**
 * Runs a study's cases on as many workers as leave the laboratory free.
 * @param {StudyPlan} plan
 * @param {AbortController} controller The first failure aborts it, which ends the other cases.
 * @param {(index: number, result: StudyResult) => void} onResult
 */
export async function runCases(plan, controller, onResult) {
  let next = 0;
  async function work() {
    while (next < plan.caseCount) {
      const index = next++;
      onResult(index, await engine.runStudyCase(plan, index, { signal: controller.signal }));
    }
  }
  await Promise.all(Array.from({ length: batchSize }, work)).catch((error) => {
    controller.abort(error);
    throw error;
  });
}
