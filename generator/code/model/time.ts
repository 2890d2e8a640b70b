/** The time rules of a model, with the steppers that they need. */

import type { TimeData } from '../../../runtime/contract/time.js';
import type { Steppers } from '../../../runtime/time/steppers.js';
import { linearised } from '../../choices/linearise/forms.js';
import { rulesIn } from '../../choices/time/index.js';
import { SIDES } from '../../problem/axes.js';
import type { Spelt } from '../functions/coded.js';
import { imported } from '../functions/variables.js';
import type { Context } from './context.js';

export function timeData({ coder, time: { rules }, program }: Context): Spelt<TimeData> | undefined {
  const { settlesStart, imposesConditions, settlesIfMissed, combinesLevels } = program;
  return (
    rules && {
      main: rules.main.data,
      start: rules.start?.data,
      short: rules.short?.data,
      order: rules.main.order,
      settlesStart,
      imposesConditions: imposesConditions || undefined,
      settlesIfMissed:
        settlesIfMissed &&
        SIDES.flatMap((side) =>
          settlesIfMissed[side].map((condition) => ({
            face: { axis: 0, side },
            residual: coder.condition(linearised(condition)),
          })),
        ),
      combinesLevels,
    }
  );
}

export function steppersOf({ time }: Context): Spelt<Steppers> {
  const rules = rulesIn(time);
  const has = (kind: string): true | undefined => rules.some(({ data }) => data.kind === kind) || undefined;
  return {
    multistep: has('multistep') && imported('MultistepStepper'),
    'runge-kutta': has('runge-kutta') && imported('RungeKuttaStepper'),
    caputo: has('caputo') && imported('CaputoStepper'),
    adaptive: time.rules?.main.choosesSteps ? imported('AdaptiveLoop') : undefined,
  };
}
