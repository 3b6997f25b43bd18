package io.github.fpaths.counting;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.engine.planning.Methods;
import io.github.fpaths.families.internal.AbstractFamily;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.kinds.avoidance.PatternCount;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A count as {@link CombinatorialClass#count} makes it, which also says where each size is from.
 */
final class Route {
  private final CombinatorialClass<?> set;
  private final Query query;
  private @Nullable PatternCount<?> byPatterns;
  private @Nullable Origin withoutEngine;

  Route(CombinatorialClass<?> set, Query query) {
    this.set = set;
    this.query = query;
  }

  void count(int from, int to, Budget budget, BiConsumer<Distribution, Origin> sink) {
    CombinatorialClass<?> counter =
        set instanceof PatternClass<?> patterns ? patterns.counterFor(query) : set;
    if (counter instanceof PatternFamily<?> family) {
      counter = family.counterFor(query, budget);
    }
    if (counter instanceof PatternClass<?> patterns) {
      byPatterns = patterns.counting(query, budget, counts -> sink.accept(counts, origin()));
      byPatterns.run(from, to);
    } else if (counter instanceof OwnWays own) {
      own.countNamingWays(
          from,
          to,
          query,
          budget,
          (counts, way) -> {
            withoutEngine = Origin.named(way);
            sink.accept(counts, origin());
          });
    } else {
      AbstractFamily<?> family = (AbstractFamily<?>) counter;
      withoutEngine = Origin.of(family.methodFor(from, to, query));
      family.countByPaths(from, to, query, budget, counts -> sink.accept(counts, origin()));
    }
  }

  /** What the latest count went by. */
  Origin origin() {
    Methods methods = methods();
    return methods != null
        ? Origin.of(methods.source())
        : withoutEngine != null ? withoutEngine : Origin.LISTING;
  }

  /** The engine's side of the latest count, if it has one. */
  @Nullable Methods methods() {
    return byPatterns == null ? null : byPatterns.methods();
  }
}
