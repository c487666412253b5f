import { Budget } from '../../core/budget';
import { loadSnapshot } from '../../document/snapshot';
import { Inspector } from '../../facts/inspection';
import type { Notation } from '../../notation/terms';
import type { Inspection, ParamsOf, TermPage } from '../../protocol';
import { serveTasks } from '../job';
import { isRaised, type StopFlag } from '../stop-flag';

const FIRST_MILLISECONDS = 5000;

interface Manner {
  readonly notation: Notation;
  readonly flag: StopFlag;
}

const untilRaised = (flag: StopFlag): Budget => Budget.untilStopped(() => isRaised(flag));

/** A thread serves one function. */
let inspector: Inspector | undefined;

const tasks = {
  inspect(
    { function: snapshot, goOn, notation, flag }: ParamsOf<'mbf/inspect'> & Manner,
    report: (inspection: Inspection) => void,
  ): Inspection {
    inspector ??= new Inspector(loadSnapshot(snapshot));
    // Rounds of growing length keep a hopeless fact from starving the others.
    for (let milliseconds = FIRST_MILLISECONDS; ; milliseconds *= 2) {
      const budget = untilRaised(flag).atMost(milliseconds);
      const inspection = inspector.inspect(budget, notation, report);
      // With time left over, each fact was found or ran out of memory.
      if (!goOn || isRaised(flag) || budget.millisecondsLeft > milliseconds / 2) return inspection;
    }
  },

  page({
    function: snapshot,
    form,
    filter,
    offset,
    notation,
    flag,
  }: ParamsOf<'mbf/terms'> & Manner): TermPage {
    inspector ??= new Inspector(loadSnapshot(snapshot));
    return inspector.page(form, filter, BigInt(offset), notation, untilRaised(flag));
  },
};

export type InspectorTasks = typeof tasks;
serveTasks(tasks);
