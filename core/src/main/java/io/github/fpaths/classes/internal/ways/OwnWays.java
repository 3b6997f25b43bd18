package io.github.fpaths.classes.internal.ways;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A class that is counted neither by the engine nor through F-paths. It names its ways of counting,
 * so that one can confirm another.
 */
public interface OwnWays {
  /** The name of the way that {@link CountMethod#LIST} asks for. */
  String LISTING = "listing the objects";

  /** The methods that can answer a query, apart from {@link CountMethod#AUTO}. */
  List<CountMethod> methods(Query query);

  /** Counts as the class does, and gives each answer with a phrase that can follow "by". */
  void countNamingWays(
      int from, int to, Query query, Budget budget, BiConsumer<Distribution, String> sink);
}
