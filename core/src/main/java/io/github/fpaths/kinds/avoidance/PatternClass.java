package io.github.fpaths.kinds.avoidance;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.listing.Backtrack;
import io.github.fpaths.classes.internal.listing.Conditions;
import io.github.fpaths.classes.internal.listing.Listing;
import io.github.fpaths.classes.internal.listing.Rejection;
import io.github.fpaths.engine.levels.Prefixes;
import io.github.fpaths.engine.levels.Ranking;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.LargeSamples;
import io.github.fpaths.engine.planning.Methods;
import io.github.fpaths.engine.planning.PlannedRanking;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.Uniform;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Sequence;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The objects of one kind that avoid some patterns, in lexicographic order. */
public class PatternClass<T extends Sequence> implements CombinatorialClass<T>, Layout.Owner<T> {
  /** Up to this size, even all n! objects can be listed. */
  private static final int ALWAYS_LISTABLE = 14;

  private final String name;
  private final Basis<T> basis;
  private final @Nullable CombinatorialClass<?> twin;

  /** Tables for ranks, by size, for as long as memory allows. */
  private final Map<Integer, SoftReference<Ranking>> tables = new ConcurrentHashMap<>();

  /** The latest table for samples, as a loop often asks for one at a time. */
  private volatile SoftReference<@Nullable SampleTable> sampled = new SoftReference<>(null);

  private record SampleTable(int size, Map<String, Long> where, Ranking table) {}

  /** {@code twin}, if not null, is a family with the same counts, whose formulas then apply. */
  public PatternClass(String name, Basis<T> basis, @Nullable CombinatorialClass<?> twin) {
    this.name = name;
    this.basis = basis;
    this.twin = twin;
  }

  /** What it avoids. */
  public final Basis<T> basis() {
    return basis;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String caption() {
    return basis.patterns().isEmpty()
        ? basis.kind().plural()
        : basis.kind().caption(Text.echo(basis.spelt(", ")));
  }

  @Override
  public final String definition() {
    return basis.kind().plural()
        + " avoiding "
        + (basis.patterns().isEmpty() ? "nothing" : basis.spelt(", "));
  }

  @Override
  public final T parseValue(String text) {
    return basis.kind().parse(text);
  }

  @Override
  public final Optional<Witness> witness(T object) {
    return witness(object, Budget.unlimited());
  }

  @Override
  public Optional<Witness> witness(T object, Budget budget) {
    return basis.kind().fault(object.toArray()).or(() -> occurrence(object, budget));
  }

  private Optional<Witness> occurrence(T object, Budget budget) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget, object.size(), "entries");
    for (Pattern pattern : basis.patterns()) {
      budgetCheck.after(object.size());
      Optional<List<Integer>> positions = pattern.occurrenceIn(object, budget);
      if (positions.isPresent()) {
        return Occurrences.of(
            pattern.toString(basis.kind().least()),
            object,
            positions.get().stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Statistic<T>> statistics() {
    return basis.kind().statistics();
  }

  /** Whether the engine can answer a query. */
  public final boolean tracks(Query query) {
    return !basis.plans(query.statistics(), query.conditions()).isEmpty();
  }

  /** Whether a rule is found that can answer it. */
  public final boolean hasRule(Query query, Budget budget) {
    return new Methods(basis.plans(query.statistics(), query.conditions()), true, budget).hasRule();
  }

  /** The class that answers a query: this one, or a family with the same counts. */
  public CombinatorialClass<?> counterFor(Query query) {
    return twin != null
            && query.allStatistics().isEmpty()
            && query.method() != CountMethod.STATES
            && query.method() != CountMethod.RULE
            && query.method() != CountMethod.LIST
        ? twin
        : this;
  }

  /** A count from the patterns, yet to be run. */
  public final PatternCount<T> counting(Query query, Budget budget, Consumer<Distribution> sink) {
    return new PatternCount<>(this, basis, query, budget, sink);
  }

  @Override
  public final void count(
      int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    CombinatorialClass<?> counter = counterFor(query);
    if (counter instanceof PatternClass) {
      counting(query, budget, sink).run(from, to);
    } else {
      counter.count(from, to, query, budget, sink);
    }
  }

  @Override
  public final Stream<T> list(int size, Map<String, Long> where) {
    return list(size, where, Budget.unlimited());
  }

  @Override
  public final Stream<T> list(int size, Map<String, Long> where, Budget budget) {
    Map<String, Long> tracked = tracked(where, chosen -> basis.lexicographicPlan(chosen) != null);
    Plan plan = requireNonNull(basis.lexicographicPlan(tracked));
    Sizes.check(size, plan.maxSize(), "this class");
    Conditions<T> conditions = new Conditions<>(this, where, budget);
    if (size == 0) {
      return Stream.of(basis.kind().fromZero(new int[0])).filter(conditions);
    }
    Stream<T> candidates =
        StreamSupport.stream(
            new Backtrack<>(() -> new Prefixes<>(plan, size, basis.kind()::fromZero), size, budget),
            false);
    return tracked.size() == where.size()
        ? candidates
        : Listing.filter(candidates, conditions, size <= ALWAYS_LISTABLE);
  }

  /** As many of the conditions as can be tracked together, taken in the order of their names. */
  private Map<String, Long> tracked(
      Map<String, Long> where, Predicate<Map<String, Long>> canTrack) {
    Map<String, Long> tracked = new TreeMap<>();
    new TreeMap<>(where)
        .forEach(
            (given, value) -> {
              String statistic = statistic(given).name();
              if (tracked.putIfAbsent(statistic, value) == null && !canTrack.test(tracked)) {
                tracked.remove(statistic);
              }
            });
    return tracked;
  }

  @Override
  public final BigInteger rank(T member, Budget budget) {
    return require(member, budget).size() == 0
        ? BigInteger.ZERO
        : table(member.size(), budget).rank(basis.kind().toZero(member));
  }

  @Override
  public final T unrank(int size, BigInteger rank, Budget budget) {
    Ranking table = size == 0 ? null : table(size, budget);
    Sizes.checkRank(rank, table == null ? BigInteger.ONE : table.count(), size);
    return basis.kind().fromZero(table == null ? new int[0] : table.unrank(rank));
  }

  private Ranking table(int size, Budget budget) {
    SoftReference<Ranking> kept = tables.get(size);
    Ranking table = kept == null ? null : kept.get();
    if (table == null) {
      table =
          Methods.ranking(List.of(requireNonNull(basis.lexicographicPlan(Map.of()))), size, budget);
      tables.put(size, new SoftReference<>(table));
    }
    return table;
  }

  @Override
  public Stream<T> samples(
      int size, Map<String, Long> where, RandomGenerator random, Budget budget) {
    if (size == 0) {
      Optional<T> empty = list(0, where).findFirst();
      return Rejection.inOrder(() -> empty);
    }
    Map<String, Long> tracked = tracked(where, chosen -> !basis.plans(List.of(), chosen).isEmpty());
    SampleTable kept = sampled.get();
    if (kept != null && kept.size == size && kept.where.equals(where)) {
      return samples(kept.table, size, where, tracked, random, budget);
    }
    List<Plan> plans = basis.plans(List.of(), tracked);
    // At a size where every table is costly, even planning one would be wasted.
    PlannedRanking planned =
        size > PlannedRanking.MAX_CHEAP_SIZE
            ? new PlannedRanking(true, () -> Methods.ranking(plans, size, budget))
            : Methods.planRanking(plans, size, budget);
    return LargeSamples.providedIf(planned.isCostly() && where.isEmpty())
        .flatMap(service -> service.sequences(basis.className(), plans, size, random, budget))
        .map(all -> all.map(basis.kind()::fromZero))
        .orElseGet(
            () -> {
              Ranking table = planned.table().get();
              sampled = new SoftReference<>(new SampleTable(size, Map.copyOf(where), table));
              return samples(table, size, where, tracked, random, budget);
            });
  }

  /** From a table of the objects that meet the tracked conditions. */
  private Stream<T> samples(
      Ranking table,
      int size,
      Map<String, Long> where,
      Map<String, Long> tracked,
      RandomGenerator random,
      Budget budget) {
    if (table.count().signum() == 0) {
      return Stream.empty();
    }
    Supplier<T> draw =
        Rejection.metered(
            () -> basis.kind().fromZero(table.unrank(Uniform.below(table.count(), random))),
            size,
            budget);
    if (tracked.size() == where.size()) {
      return Rejection.inOrder(() -> Optional.of(draw.get()));
    }
    return Rejection.samples(
        draw,
        new Conditions<>(this, where, budget),
        () -> list(size, tracked, budget),
        table::count,
        random);
  }

  @Override
  public final String toString() {
    return name;
  }

  /** Classes of one name are equal. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PatternClass<?> that && name.equals(that.name);
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }

  @Override
  public Layout<T> layout() {
    return basis.kind().layout();
  }
}
