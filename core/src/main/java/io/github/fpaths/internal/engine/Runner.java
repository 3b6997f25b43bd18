package io.github.fpaths.internal.engine;

import io.github.fpaths.Budget;

/** Makes the runs that a race asks for. */
interface Runner {
  /** Gives the counts of a run. It is left unfinished if its work passes {@code cap}. */
  Cost run(Plan plan, int size, long cap, Race.Counts sink);

  /** The largest size whose run would cost nothing, as it has been made before; or 0. */
  default int largestMade(Plan plan) {
    return 0;
  }

  /** Makes each run from its start. */
  static Runner afresh(Budget budget) {
    return (plan, size, cap, sink) ->
        LevelLost.retry(
            budget,
            () -> {
              Sweep sweep = new Sweep(plan, size, budget, false);
              sweep.run(cap, sink);
              return sweep.cost();
            });
  }
}
