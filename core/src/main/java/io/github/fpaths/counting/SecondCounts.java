package io.github.fpaths.counting;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.listing.Listing;
import io.github.fpaths.classes.internal.ways.LongCounts;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.counting.Origin.Likeness;
import io.github.fpaths.engine.levels.CountSink;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.planning.Methods;
import io.github.fpaths.families.internal.AbstractFamily;
import io.github.fpaths.families.internal.FamilyMethod;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.kinds.avoidance.PatternCount;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The ways to answer a query, sorted by what they have in common with a first count. */
final class SecondCounts {
  /** Those that are different from it, with the least in common first. */
  final List<SecondCount> different = new ArrayList<>();

  /** Those that make its mirror image. */
  final List<SecondCount> mirrored = new ArrayList<>();

  /** The first count's own, if that can be asked for. */
  final List<SecondCount> same = new ArrayList<>();

  private final CombinatorialClass<?> set;
  private final Query query;
  private final Origin first;

  SecondCounts(CombinatorialClass<?> set, Query query, Origin first) {
    this.set = set;
    this.query = query;
    this.first = first;
    Basis<?> basis = PatternFamily.basisOf(set).orElse(null);
    CombinatorialClass<?> counter =
        set instanceof PatternClass<?> patterns
            ? patterns.counterFor(query.using(CountMethod.AUTO))
            : set;
    if (basis != null) {
      addListing(basis);
    }
    if (counter instanceof AbstractFamily<?> family) {
      addPaths(family);
    }
    if (basis != null) {
      addEngine(basis);
    }
    if (set instanceof OwnWays own) {
      own.methods(query).forEach(method -> addOwn(own, query.using(method)));
      if (query.allStatistics().isEmpty()) {
        addRecurrence();
      }
    }
    if (different.isEmpty() && first.isListing()) {
      different.add((from, last, budget, sink) -> byRanks(set, from, last, budget, sink));
    }
  }

  private void add(Likeness likeness, SecondCount way) {
    (likeness == Likeness.SAME ? same : likeness == Likeness.DIFFERENT ? different : mirrored)
        .add(way);
  }

  private <T extends Sequence> void addListing(Basis<T> basis) {
    @SuppressWarnings("unchecked") // A class has the objects of its basis.
    CombinatorialClass<T> own = (CombinatorialClass<T>) set;
    add(
        first.likeness(Origin.LISTING),
        (from, last, budget, sink) ->
            new PatternCount<>(
                    own,
                    basis,
                    query.using(CountMethod.LIST),
                    budget,
                    counts -> sink.accept(counts, Origin.LISTING))
                .run(from, Integer.MAX_VALUE));
  }

  /** A method's name is that of its answer at size 0. */
  private void addOwn(OwnWays own, Query asked) {
    own.countNamingWays(
        0,
        0,
        asked,
        Budget.unlimited(),
        (empty, name) ->
            add(
                first.likeness(Origin.named(name)),
                (from, last, budget, sink) ->
                    own.countNamingWays(
                        from,
                        Integer.MAX_VALUE,
                        asked,
                        budget,
                        (counts, way) -> sink.accept(counts, Origin.named(way)))));
  }

  private void addRecurrence() {
    Origin origin = Origin.named(LongCounts.RECURRENCE);
    add(
        first.likeness(origin),
        new SecondCount() {
          @Override
          public void count(
              int from, int last, Budget budget, BiConsumer<Distribution, Origin> sink) {
            LongCounts.fromEquation(
                set.name(), from, last, budget, counts -> sink.accept(counts, origin));
          }

          @Override
          public boolean isDirect() {
            return true;
          }
        });
  }

  private void addPaths(AbstractFamily<?> family) {
    boolean fast = false;
    for (FamilyMethod method : FamilyMethod.values()) {
      Query asked = query.using(method.asked);
      Origin origin = Origin.of(method);
      Likeness likeness = first.likeness(origin);
      boolean slow = method == FamilyMethod.SERIES || method == FamilyMethod.HEIGHTS;
      // A series or a table never gets as far as a formula or the recurrence does.
      if (family.methodFor(1, Integer.MAX_VALUE, asked) != method
          || (slow && fast && likeness == Likeness.DIFFERENT)) {
        continue;
      }
      fast |= !slow && likeness == Likeness.DIFFERENT;
      add(
          likeness,
          new SecondCount() {
            @Override
            public void count(
                int from, int last, Budget budget, BiConsumer<Distribution, Origin> sink) {
              family.countByPaths(
                  from, Integer.MAX_VALUE, asked, budget, counts -> sink.accept(counts, origin));
            }

            @Override
            public boolean isDirect() {
              return method == FamilyMethod.FORMULA;
            }
          });
    }
  }

  private void addEngine(Basis<?> basis) {
    List<Plan> plans = plans(basis);
    List<Plan> all = new ArrayList<>(plans);
    if (query.allStatistics().isEmpty()) {
      basis.mirrorImages().forEach(image -> all.addAll(plans(image)));
    }
    for (Likeness likeness : Likeness.values()) {
      List<Plan> some = likeness == Likeness.MIRROR_IMAGE ? all : plans;
      addRules(likeness, some);
      addStates(likeness, some);
    }
    addStates(
        Likeness.DIFFERENT,
        plans.stream()
            .filter(plan -> !plan.isForOneSize() && Origin.hasFineForm(plan))
            .map(plan -> plan.recipe)
            .map(
                recipe ->
                    new Plan.Recipe(
                            recipe.direction(),
                            recipe.basis(),
                            recipe.by(),
                            recipe.where(),
                            true,
                            true)
                        .plan())
            .toList());
  }

  /** In every direction, even one that repeats another. */
  private List<Plan> plans(Basis<?> basis) {
    return basis.kind().directions().stream()
        .map(
            direction ->
                Plan.all(
                    List.of(direction), basis.patterns(), query.statistics(), query.conditions()))
        .flatMap(List::stream)
        .toList();
  }

  private void addStates(Likeness likeness, List<Plan> plans) {
    List<Plan> chosen =
        distinct(
            plans.stream().filter(plan -> first.likeness(Origin.of(plan)) == likeness).toList());
    if (!chosen.isEmpty()) {
      add(likeness, onTheEngine(chosen, null));
    }
  }

  private void addRules(Likeness likeness, List<Plan> plans) {
    Predicate<Steps> wanted = steps -> first.likeness(Origin.of(steps)) == likeness;
    List<Plan> chosen =
        distinct(plans.stream().filter(plan -> plan.steps().stream().anyMatch(wanted)).toList());
    if (!chosen.isEmpty()) {
      add(likeness, onTheEngine(chosen, wanted));
    }
  }

  private static List<Plan> distinct(List<Plan> plans) {
    List<Plan> kept = new ArrayList<>();
    for (Plan plan : plans) {
      Origin origin = Origin.of(plan);
      if (kept.stream().allMatch(one -> Origin.of(one).likeness(origin) == Likeness.DIFFERENT)) {
        kept.add(plan);
      }
    }
    return kept;
  }

  /** By the cheapest rule that is wanted; or with null, by the cheapest states. */
  private SecondCount onTheEngine(List<Plan> plans, @Nullable Predicate<Steps> wanted) {
    return (from, last, budget, sink) -> {
      Methods methods = new Methods(plans, wanted == null ? steps -> false : wanted, budget);
      methods.stopAt(last);
      CountSink counted =
          (size, counts) ->
              sink.accept(
                  Distribution.of(size, query.statistics(), counts), Origin.of(methods.source()));
      if (wanted == null) {
        methods.count(from, Integer.MAX_VALUE, counted);
      } else if (methods.hasRule()) {
        methods.countByRule(from, Integer.MAX_VALUE, counted);
      }
    };
  }

  /** The last resort shares the statistics with a listing, but not the search for the objects. */
  private <T extends Value> void byRanks(
      CombinatorialClass<T> members,
      int from,
      int last,
      Budget budget,
      BiConsumer<Distribution, Origin> sink) {
    for (int next = from; next <= last; next++) {
      int size = next;
      BigInteger[] total = {BigInteger.ZERO};
      members.count(size, size, Query.all(), budget, counts -> total[0] = counts.total());
      if (!Listing.isFeasible(total[0])) {
        throw Listing.tooMany(size);
      }
      Spliterator<T> objects =
          LongStream.range(0, total[0].longValue())
              .mapToObj(rank -> members.unrank(size, BigInteger.valueOf(rank), budget))
              .spliterator();
      sink.accept(
          Listing.count(
              members, size, inner -> objects, total[0].longValue(), query, budget.withThreads(1)),
          Origin.RANKS);
    }
  }
}
