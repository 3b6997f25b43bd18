package io.github.fpaths.paths;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.listing.Listing;
import io.github.fpaths.classes.internal.listing.Rejection;
import io.github.fpaths.classes.internal.ways.LongCounts;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.engine.planning.LargeSamples;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Uniform;
import io.github.fpaths.internal.input.notation.StepWords;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.PathPattern;
import io.github.fpaths.paths.definition.PathStatistics;
import io.github.fpaths.paths.states.PathTree;
import io.github.fpaths.paths.states.RankTable;
import io.github.fpaths.paths.states.StateCount;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.DerivedStatistics;
import io.github.fpaths.statistics.internal.Expression;
import io.github.fpaths.values.LatticePath;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The lattice paths with some steps that avoid some patterns, in the order of their words. */
public final class PathClass
    implements CombinatorialClass<LatticePath>, Layout.Owner<LatticePath>, OwnWays {
  private static final String STATES = "states from the left";
  private static final int MAX_LISTED_SIZE = 2000;

  /** Past this size, a sample without conditions comes from a specification, if there is one. */
  private static final int MAX_SIZE_BY_TABLE = 200;

  private final PathDefinition paths;
  private final String name;
  private final PathStatistics statistics;

  /** Tables for ranks, by size, for as long as memory allows. */
  private final Map<Integer, SoftReference<RankTable>> tables = new ConcurrentHashMap<>();

  public PathClass(PathDefinition paths) {
    this.paths = paths;
    name = paths.name();
    statistics = new PathStatistics(paths.steps());
  }

  /** A statistic with each pattern in it spelled as a class's name has it: u^3 becomes uuu. */
  public String spelled(String statistic) {
    String text = statistic;
    for (String atom : Expression.atoms(List.of(statistic))) {
      PathPattern pattern = PathStatistics.counted(atom, paths.steps());
      text = pattern == null ? text : text.replace(atom, "occ(" + pattern + ")");
    }
    return text;
  }

  /** Its steps and patterns. */
  public PathDefinition paths() {
    return paths;
  }

  /**
   * The most steps, with the height that it names, of a pattern that is avoided or that a query
   * counts. Smaller sizes may not show that pattern.
   */
  public int reach(Query query) {
    return Stream.concat(
            paths.patterns().stream(),
            Expression.atoms(query.allStatistics()).stream()
                .flatMap(atom -> Stream.ofNullable(PathStatistics.counted(atom, paths.steps()))))
        .mapToInt(one -> String.join("", one.blocks()).length() + one.heights().reach())
        .max()
        .orElse(0);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String caption() {
    return PathProse.caption(paths);
  }

  @Override
  public String definition() {
    return PathProse.definition(paths, "");
  }

  @Override
  public LatticePath parseValue(String text) {
    return paths.steps().path(StepWords.word(StepWords.read(text, paths.steps().spelling())));
  }

  @Override
  public Optional<Witness> witness(LatticePath object) {
    return paths.fault(object);
  }

  @Override
  public List<Statistic<LatticePath>> statistics() {
    return statistics.named();
  }

  @Override
  public Statistic<LatticePath> statistic(String text) {
    return DerivedStatistics.of(text, statistics::atom);
  }

  @Override
  public void count(int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    countNamingWays(from, to, query, budget, (counts, way) -> sink.accept(counts));
  }

  @Override
  public List<CountMethod> methods(Query query) {
    return List.of(CountMethod.LIST, CountMethod.STATES);
  }

  @Override
  public void countNamingWays(
      int from, int to, Query query, Budget budget, BiConsumer<Distribution, String> sink) {
    Sizes.checkRange(from, to);
    query.allStatistics().forEach(this::statistic);
    CountMethod method = query.method();
    if (method != CountMethod.AUTO && !methods(query).contains(method)) {
      throw new InvalidInputException(
          "the method '"
              + method.name().toLowerCase(Locale.ROOT)
              + "' does not cover lattice paths; use auto, states or list");
    }
    if (budget.cluster().isPresent() || budget.checkpoint().isPresent()) {
      budget.note("lattice paths are counted on this machine, and with no checkpoint");
    }
    if (method == CountMethod.LIST) {
      countByListing(from, to, query, budget, counts -> sink.accept(counts, LISTING));
    } else if (method == CountMethod.AUTO && query.allStatistics().isEmpty()) {
      plainCounts(from, to, budget, sink);
    } else {
      StateCount.run(paths, from, to, query, budget, counts -> sink.accept(counts, STATES));
    }
  }

  /** The counts with no statistic, by the fastest way. */
  private void plainCounts(int from, int to, Budget budget, BiConsumer<Distribution, String> sink) {
    LongCounts.Way own =
        (first, last, each) -> StateCount.run(paths, first, last, Query.all(), budget, each);
    LongCounts.count(name, own, STATES, from, to, budget, sink);
  }

  private void countByListing(
      int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    listable(to == Integer.MAX_VALUE ? from : to, budget);
    for (int next = from; next <= to; next++) {
      int size = next;
      sink.accept(
          Listing.count(
              this,
              size,
              inner -> PathTree.byDefinition(paths, size, inner),
              listable(size, budget),
              query,
              budget));
    }
  }

  /** The number of members of a size. A listing meets the smaller ones too, so all must be few. */
  private long listable(int size, Budget budget) {
    Sizes.check(size, MAX_LISTED_SIZE, "a count by listing");
    long[] total = {0};
    StateCount.run(
        paths,
        0,
        size,
        Query.all(),
        budget,
        counts -> {
          if (!Listing.isFeasible(counts.total())) {
            throw Listing.tooMany(size);
          }
          total[0] = counts.total().longValueExact();
        });
    return total[0];
  }

  @Override
  public Stream<LatticePath> list(int size, Map<String, Long> where) {
    return list(size, where, Budget.unlimited());
  }

  @Override
  public Stream<LatticePath> list(int size, Map<String, Long> where, Budget budget) {
    where.keySet().forEach(this::statistic);
    return StreamSupport.stream(PathTree.byStates(paths, size, Map.copyOf(where), budget), false);
  }

  @Override
  public BigInteger rank(LatticePath member, Budget budget) {
    return table(require(member).size(), budget).rank(member.word());
  }

  @Override
  public LatticePath unrank(int size, BigInteger rank, Budget budget) {
    RankTable table = table(size, budget);
    Sizes.checkRank(rank, table.count(), size);
    return table.unrank(rank);
  }

  private RankTable table(int size, Budget budget) {
    SoftReference<RankTable> kept = tables.get(size);
    RankTable table = kept == null ? null : kept.get();
    if (table == null) {
      table = new RankTable(paths, size, Map.of(), budget);
      tables.put(size, new SoftReference<>(table));
    }
    return table;
  }

  @Override
  public Stream<LatticePath> samples(
      int size, Map<String, Long> where, RandomGenerator random, Budget budget) {
    where.keySet().forEach(this::statistic);
    return where.isEmpty()
        ? plainSamples(size, random, budget)
        : drawnFrom(new RankTable(paths, size, where, budget), size, random, budget);
  }

  /** The samples with no condition. */
  private Stream<LatticePath> plainSamples(int size, RandomGenerator random, Budget budget) {
    return LargeSamples.providedIf(size > MAX_SIZE_BY_TABLE)
        .flatMap(service -> service.paths(name, size, random, budget))
        .map(words -> words.map(word -> LatticePath.of(word, size)))
        .orElseGet(() -> drawnFrom(table(size, budget), size, random, budget));
  }

  private static Stream<LatticePath> drawnFrom(
      RankTable table, int size, RandomGenerator random, Budget budget) {
    Supplier<LatticePath> draw =
        Rejection.metered(() -> table.unrank(Uniform.below(table.count(), random)), size, budget);
    return table.count().signum() == 0
        ? Stream.empty()
        : Rejection.inOrder(() -> Optional.of(draw.get()));
  }

  @Override
  public Layout<LatticePath> layout() {
    return PathLayouts.of(paths.steps());
  }

  @Override
  public String toString() {
    return name;
  }

  /** Classes of one name are equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PathClass that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
