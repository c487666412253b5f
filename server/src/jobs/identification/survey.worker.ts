import { strategyFor } from '../../core/identification/strategies';
import { surveyPart, type Group } from '../../core/identification/survey';
import type { StrategyName } from '../../protocol';
import { serveTasks } from '../job';

const tasks = {
  /** `claimed` is a counter that all threads of one survey share. */
  part(
    { n, strategy, claimed }: { n: number; strategy: StrategyName; claimed: Int32Array },
    onProgress: (fraction: number) => void,
  ): Group[] {
    return surveyPart(strategyFor(strategy, n), n, (subtrees) => {
      const subtree = Atomics.add(claimed, 0, 1);
      const [before, now] = [subtree - 1, subtree].map((done) => Math.floor((100 * done) / subtrees));
      if (now > before && now <= 100) onProgress(now / 100);
      return subtree;
    });
  },
};

export type SurveyTasks = typeof tasks;
serveTasks(tasks);
