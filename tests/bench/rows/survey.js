import { FAULTS } from '../families/faults.js';
import { judge, namedCauses, surveyCase } from '../families/survey.js';
import { target } from '../tables.js';

export const title = 'The method `auto` on random problems';

/** No constant was chosen on these seeds. */
export const SEEDS = Array.from({ length: 300 }, (_, k) => 41001 + k);

/** Of scenes with sound data, in turns of phase. */
const BANDS = [
  ['under ½ turn', 0, 0.5],
  ['½ to 1½ turns', 0.5, 1.5],
  ['over 1½ turns', 1.5, Infinity],
];

const right = (cases) => cases.filter(({ isRight }) => isRight);
const wrongAndGood = (cases) => cases.filter(({ isRight, isGood }) => !isRight && isGood);
const rightNotGood = (cases) => right(cases).filter(({ isGood }) => !isGood);
const causesIn = (cases) => cases.flatMap(({ causes }) => causes);

const row = (name, cases) => ({
  Fault: name,
  Cases: cases.length,
  Right: right(cases).length,
  'Right, not `good`': rightNotGood(cases).length,
  'Wrong and `good`': wrongAndGood(cases).length,
  'Causes named': causesIn(cases).length,
  True: causesIn(cases).filter(({ isTrue }) => isTrue).length,
});

export async function outcome(seed) {
  const problem = await surveyCase(seed);
  const judged = await judge(problem);
  const { isRight, isGood } = judged;
  if (isRight !== isGood) console.error(`Seed ${seed} is ${isRight ? 'doubted' : 'wrong'}.`);
  const { fault, turns } = problem;
  return { fault, turns, isRight, isGood, causes: namedCauses(problem, judged) };
}

export function tabulate(cases) {
  const withFault = (name) => cases.filter(({ fault }) => fault === name);
  const silent = wrongAndGood(cases).length / cases.length;
  const alarms = rightNotGood(cases).length / right(cases).length;
  const tenths = (share) => `${(100 * share).toFixed(1)}%`;
  return {
    rows: [
      ...BANDS.map(([band, from, to]) =>
        row(
          `none, ${band}`,
          withFault('none').filter(({ turns }) => turns >= from && turns < to),
        ),
      ),
      ...Object.keys(FAULTS)
        .filter((name) => name !== 'none')
        .map((name) => row(name, withFault(name))),
      row('All', cases),
    ],
    targets: [
      target('Cases that are wrong and `good`', tenths(silent), '≤ 1%', silent <= 0.01),
      target('Right pictures that are not `good`', tenths(alarms), '≤ 5%', alarms <= 0.05),
    ],
  };
}

export async function run() {
  const cases = [];
  for (const seed of SEEDS) cases.push(await outcome(seed));
  return tabulate(cases);
}
