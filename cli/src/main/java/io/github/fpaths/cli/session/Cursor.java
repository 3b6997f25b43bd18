package io.github.fpaths.cli.session;

import static io.github.fpaths.cli.io.Json.object;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A place in the list of a class's members. Each request says in full which members it wants, so a
 * cursor only saves time: one that is lost, or was stopped half way, is made anew.
 */
final class Cursor<T extends Value> {
  private static final long PATIENCE_NANOS = 50_000_000;
  private static final int MAX_ENTRIES = 1 << 16;

  private final int size;
  private final List<Statistic<T>> statistics;
  private final Iterator<T> members;
  private volatile Budget budget;
  private long position;

  private Cursor(CombinatorialClass<T> set, Call call) {
    Query query = Members.query(call);
    size = Arguments.size(call.request.text("size"));
    statistics = query.statistics().stream().map(set::statistic).toList();
    budget = call.budget();
    members =
        set.list(size, query.conditions(), Budget.unlimited().withProgress(this::report))
            .iterator();
  }

  /** The stream outlives a request, and heeds the budget of the latest. */
  private void report(Progress progress) {
    budget.report(progress);
  }

  /**
   * Up to {@code most} members after the first {@code from}, and their statistics in {@code by}.
   */
  static Map<String, Object> answer(CombinatorialClass<?> set, Call call) {
    long from = call.request.number("from");
    Cursor<?> cursor =
        call.take() instanceof Cursor<?> kept && kept.position == from
            ? kept
            : new Cursor<>(set, call);
    cursor.budget = call.budget();
    return cursor.batch(from, call);
  }

  private Map<String, Object> batch(long from, Call call) {
    for (; position < from && members.hasNext(); position++) {
      members.next();
      report(new Progress(size, position, from, "objects"));
    }
    long most = Math.min(call.request.number("most"), 1 + MAX_ENTRIES / (1 + size));
    long start = System.nanoTime();
    List<Object> objects = new ArrayList<>();
    List<List<@Nullable Long>> values = new ArrayList<>();
    boolean more = true;
    while (more
        && objects.size() < most
        && (objects.isEmpty() || System.nanoTime() - start < PATIENCE_NANOS)) {
      more = members.hasNext();
      if (more) {
        T member = members.next();
        report(new Progress(size, position++, 0, "objects"));
        objects.add(Members.write(member));
        if (!statistics.isEmpty()) {
          values.add(valuesOn(member));
        }
      }
    }
    if (more) {
      call.keep(this);
    }
    return object("objects", objects, "values", values, "more", more);
  }

  private List<@Nullable Long> valuesOn(T member) {
    List<@Nullable Long> values = new ArrayList<>();
    for (Statistic<T> statistic : statistics) {
      OptionalLong value = statistic.valueOn(member, budget);
      values.add(value.isPresent() ? value.getAsLong() : null);
    }
    return values;
  }
}
