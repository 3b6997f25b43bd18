package io.github.fpaths.specifications;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.Limits;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.listing.Conditions;
import io.github.fpaths.classes.internal.listing.Listing;
import io.github.fpaths.classes.internal.listing.Rejection;
import io.github.fpaths.classes.internal.ways.LongCounts;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.Uniform;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.specifications.internal.counts.DerivationSearch;
import io.github.fpaths.specifications.internal.counts.GradedQuery;
import io.github.fpaths.specifications.internal.counts.Grading;
import io.github.fpaths.specifications.internal.counts.Ranks;
import io.github.fpaths.specifications.internal.counts.SeriesTable;
import io.github.fpaths.specifications.internal.sampling.DerivationSampler;
import io.github.fpaths.specifications.internal.text.Equations;
import io.github.fpaths.specifications.internal.trees.TreeGrammar;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.DerivedStatistics;
import it.unimi.dsi.fastutil.longs.LongList;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The derivation trees of a specification, in the order of {@link Ranks}. */
final class SpecificationClass
    implements CombinatorialClass<DerivationTree>, Layout.Owner<DerivationTree>, OwnWays {
  private static final String SERIES = "solving the equations as power series";

  private final String name;
  private final TreeGrammar grammar;
  private final TreeStatistics statistics;

  /** The longest table for ranks so far, for as long as memory allows. */
  private volatile SoftReference<@Nullable SeriesTable> kept = new SoftReference<>(null);

  SpecificationClass(Equations equations, TreeGrammar grammar) {
    this.name = equations.name();
    this.grammar = grammar;
    this.statistics = new TreeStatistics(equations, grammar);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String definition() {
    return "derivation trees of a context-free specification";
  }

  @Override
  public String caption() {
    return Text.echo(name);
  }

  @Override
  public Layout<DerivationTree> layout() {
    return new DerivationLayout();
  }

  @Override
  public DerivationTree parseValue(String text) {
    return DerivationTree.parse(text);
  }

  @Override
  public Optional<Witness> witness(DerivationTree object) {
    try {
      grammar.choices(object.tree);
      return Optional.empty();
    } catch (NotAMemberException e) {
      return Optional.of(e.witness());
    }
  }

  @Override
  public List<Statistic<DerivationTree>> statistics() {
    return List.copyOf(statistics.all);
  }

  @Override
  public Statistic<DerivationTree> statistic(String text) {
    return DerivedStatistics.of(text, atom -> DerivedStatistics.named(atom, statistics.all, ""));
  }

  /** The tree of a derivation of the normal form. */
  private DerivationTree tree(LongList choices) {
    return new DerivationTree(grammar.tree(choices.iterator()));
  }

  @Override
  public void count(int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    countNamingWays(from, to, query, budget, (counts, way) -> sink.accept(counts));
  }

  @Override
  public List<CountMethod> methods(Query query) {
    return query.allStatistics().stream().allMatch(this::adds)
        ? List.of(CountMethod.LIST, CountMethod.SERIES)
        : List.of(CountMethod.LIST);
  }

  @Override
  public void countNamingWays(
      int from, int to, Query query, Budget budget, BiConsumer<Distribution, String> sink) {
    Sizes.checkRange(from, to);
    query.allStatistics().forEach(this::statistic);
    CountMethod method = query.method();
    List<CountMethod> methods = methods(query);
    if (method != CountMethod.AUTO && !methods.contains(method)) {
      throw new InvalidInputException(
          "the method '"
              + method.name().toLowerCase(Locale.ROOT)
              + "' does not cover "
              + (methods.contains(CountMethod.SERIES)
                  ? "specifications; use auto, series or list"
                  : "the height of a tree; use auto or list"));
    }
    if (budget.cluster().isPresent() || budget.checkpoint().isPresent()) {
      budget.note("a specification is counted on this machine, and with no checkpoint");
    }
    if (method == CountMethod.LIST || !methods.contains(CountMethod.SERIES)) {
      eachSize(
          from, to, byListing(from, to, query, budget), counts -> sink.accept(counts, LISTING));
    } else if (method == CountMethod.AUTO && query.allStatistics().isEmpty()) {
      plainCounts(from, to, budget, sink);
    } else {
      bySeries(from, to, query, budget, counts -> sink.accept(counts, SERIES));
    }
  }

  /** The counts with no statistic, by the fastest way. */
  private void plainCounts(int from, int to, Budget budget, BiConsumer<Distribution, String> sink) {
    LongCounts.Way own = (first, last, each) -> bySeries(first, last, Query.all(), budget, each);
    LongCounts.count(name, own, SERIES, from, to, budget, sink);
  }

  /** Whether a statistic adds up over a tree, so that series can follow it. */
  private boolean adds(String statistic) {
    return GradedQuery.covers(statistic, statistics.nodes);
  }

  private void bySeries(int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    GradedQuery graded =
        new GradedQuery(query.statistics(), query.conditions(), statistics.nodes, from, to);
    SeriesTable table = SeriesTable.ofCounts(grammar.form(), graded.grading());
    eachSize(
        from,
        to,
        size ->
            Distribution.of(
                size,
                query.statistics(),
                graded.counts(size, table.grow(size, to == Integer.MAX_VALUE ? size : to, budget))),
        sink);
  }

  /** Listing on request prunes nothing, so that it tests each condition from its definition. */
  private IntFunction<Distribution> byListing(int from, int to, Query query, Budget budget) {
    GradedQuery pruning =
        graded(query.method() == CountMethod.LIST ? Map.of() : query.conditions(), from, to);
    SeriesTable table = SeriesTable.ofCounts(grammar.form(), pruning.grading());
    IntFunction<BigInteger> total =
        size -> {
          BigInteger count = pruning.total(size, table.grow(size, size, budget));
          if (!Listing.isFeasible(count)) {
            throw Listing.tooMany(size);
          }
          return count;
        };
    if (to < Integer.MAX_VALUE) {
      Sizes.check(to, Limits.maxSize(), "a specification");
      eachSize(from, to, total, count -> {});
    }
    return size -> {
      long count = total.apply(size).longValue();
      return Listing.count(
          this, size, inner -> search(size, pruning, inner).spliterator(), count, query, budget);
    };
  }

  private static <T> void eachSize(int from, int to, IntFunction<T> answer, Consumer<T> sink) {
    for (int size = from; size <= to; size++) {
      sink.accept(answer.apply(size));
    }
  }

  /** Those of the conditions that series can follow. */
  private GradedQuery graded(Map<String, Long> where, int from, int to) {
    Map<String, Long> followed = new HashMap<>(where);
    followed.keySet().removeIf(statistic -> !adds(statistic));
    return new GradedQuery(List.of(), followed, statistics.nodes, from, to);
  }

  private Stream<DerivationTree> search(int size, GradedQuery query, Budget budget) {
    SeriesTable table = SeriesTable.ofSupports(grammar.form(), query.grading()).upTo(size, budget);
    BudgetCheck budgetCheck = BudgetCheck.of(budget, size, "steps");
    return StreamSupport.stream(
        DerivationSearch.of(
            table, size, degrees -> query.accepts(size, degrees), this::tree, budgetCheck),
        false);
  }

  @Override
  public Stream<DerivationTree> list(int size, Map<String, Long> where) {
    return list(size, where, Budget.unlimited());
  }

  @Override
  public Stream<DerivationTree> list(int size, Map<String, Long> where, Budget budget) {
    Conditions<DerivationTree> conditions = new Conditions<>(this, where, budget);
    Stream<DerivationTree> candidates = search(size, graded(where, size, size), budget);
    return where.keySet().stream().allMatch(this::adds)
        ? candidates
        : Listing.filter(candidates, conditions, false);
  }

  @Override
  public BigInteger rank(DerivationTree member, Budget budget) {
    int size = require(member).size();
    return new Ranks(table(size, budget), BudgetCheck.of(budget, size, "steps"))
        .rank(grammar.choices(member.tree));
  }

  @Override
  public DerivationTree unrank(int size, BigInteger rank, Budget budget) {
    SeriesTable table = table(size, budget);
    Sizes.checkRank(rank, table.at(size).total(), size);
    return tree(
        new Ranks(table, BudgetCheck.of(budget, size, "steps")).unrank(size, any -> true, rank));
  }

  private SeriesTable table(int size, Budget budget) {
    SeriesTable before = kept.get();
    SeriesTable table =
        (before == null ? SeriesTable.ofCounts(grammar.form(), Grading.NONE) : before)
            .upTo(size, budget);
    kept = new SoftReference<>(table);
    return table;
  }

  @Override
  public Stream<DerivationTree> samples(
      int size, Map<String, Long> where, RandomGenerator random, Budget budget) {
    Conditions<DerivationTree> conditions = new Conditions<>(this, where, budget);
    GradedQuery query = graded(where, size, size);
    Supplier<DerivationTree> draw =
        where.keySet().stream().anyMatch(this::adds)
            ? byRanks(size, query, random, budget)
            : unconditioned(size, random, budget);
    if (draw == null) {
      return Stream.empty();
    }
    Supplier<DerivationTree> metered = Rejection.metered(draw, size, budget);
    return where.keySet().stream().allMatch(this::adds)
        ? Rejection.inOrder(() -> Optional.of(metered.get()))
        : Rejection.samples(
            metered,
            conditions,
            () -> search(size, query, budget),
            () -> query.total(size, table(size, query, budget).at(size)),
            random);
  }

  /** A source of uniform members of a size, or null if there is none. */
  private @Nullable Supplier<DerivationTree> unconditioned(
      int size, RandomGenerator random, Budget budget) {
    DerivationSampler sampler = DerivationSampler.of(grammar.form(), size, budget);
    return sampler == null ? null : () -> tree(sampler.draw(random));
  }

  private @Nullable Supplier<DerivationTree> byRanks(
      int size, GradedQuery query, RandomGenerator random, Budget budget) {
    SeriesTable table = table(size, query, budget);
    BigInteger total = query.total(size, table.at(size));
    Ranks ranks = new Ranks(table, BudgetCheck.of(budget, size, "steps"));
    return total.signum() == 0
        ? null
        : () ->
            tree(
                ranks.unrank(
                    size, degrees -> query.accepts(size, degrees), Uniform.below(total, random)));
  }

  private SeriesTable table(int size, GradedQuery query, Budget budget) {
    return query.isPlain()
        ? table(size, budget)
        : SeriesTable.ofCounts(grammar.form(), query.grading()).upTo(size, budget);
  }

  /** Classes of one name are equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SpecificationClass that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
