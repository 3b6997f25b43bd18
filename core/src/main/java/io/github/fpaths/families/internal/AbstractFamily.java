package io.github.fpaths.families.internal;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Family;
import io.github.fpaths.classes.Query;
import io.github.fpaths.engine.levels.Backend;
import io.github.fpaths.families.internal.paths.Form;
import io.github.fpaths.families.internal.paths.Parameter;
import io.github.fpaths.families.internal.paths.Ranks;
import io.github.fpaths.families.internal.paths.Totals;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.input.notation.Cursor;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.statistics.FPathStatistics;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.Expression;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a family that is the same for all. Subclasses see nonempty members only. */
public abstract class AbstractFamily<T extends Value> implements Family<T>, Layout.Owner<T> {
  private final String name;
  private final String noun;
  private final int sizeOffset;
  private final List<Statistic<T>> statistics;
  private final Map<String, Form> forms = new HashMap<>();

  /**
   * @param noun what one object is called
   * @param natives the statistics that are defined on the objects themselves
   * @param nativeForms those of them that the paper expresses by the F-path, for its formulas
   */
  protected AbstractFamily(
      String name,
      String noun,
      int sizeOffset,
      List<Statistic<T>> natives,
      Map<String, Form> nativeForms) {
    forms.putAll(nativeForms);
    this.name = name;
    this.noun = noun;
    this.sizeOffset = sizeOffset;
    Map<String, Statistic<T>> byName = new LinkedHashMap<>();
    for (Statistic<FPath> common : FPathStatistics.all()) {
      byName.put(common.name(), common.carriedBy(this::toFPath, sizeOffset == 0));
      forms.put(
          common.name(), Form.of(Parameter.valueOf(common.name().toUpperCase(Locale.ROOT)), 0));
    }
    natives.forEach(statistic -> byName.put(statistic.name(), statistic));
    this.statistics = List.copyOf(byName.values());
  }

  /** The F-path's height, north and aone in the family's own statistics, as the paper proves. */
  public abstract List<String> nativeForms();

  /** φ, on a member that has an F-path. */
  protected abstract FPath phi(T member);

  /** The sum of one or more members that have F-paths. */
  protected abstract T join(List<T> summands);

  /** The summands of a member that has an F-path. */
  protected abstract List<T> split(T member);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public String caption() {
    return noun;
  }

  @Override
  public final int sizeOffset() {
    return sizeOffset;
  }

  /** Unless a family says otherwise, its value type holds all its rules. */
  @Override
  public Optional<Witness> witness(T object) {
    return Optional.empty();
  }

  @Override
  public final List<Statistic<T>> statistics() {
    return statistics;
  }

  /** Maps the member once, not once for each carried statistic. */
  @Override
  public final Map<String, Long> statisticsOf(T member) {
    require(member);
    Map<String, Long> values = new LinkedHashMap<>();
    if (hasFPath(member)) {
      FPath path = phi(member);
      for (Statistic<FPath> common : FPathStatistics.all()) {
        values.put(common.name(), common.valueOn(path).orElseThrow());
      }
    }
    for (Statistic<T> statistic : statistics) {
      if (!statistic.isCarried()) {
        statistic.valueOn(member).ifPresent(value -> values.put(statistic.name(), value));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public final FPath toFPath(T member) {
    if (!hasFPath(member)) {
      throw new InvalidInputException("the empty " + noun + " has no F-path");
    }
    return phi(require(member));
  }

  @Override
  public final T sum(List<T> summands) {
    if (summands.isEmpty()) {
      throw new InvalidInputException("a direct sum needs at least one object");
    }
    // An object without an F-path is neutral.
    List<T> proper = new ArrayList<>();
    long size = 0;
    for (T summand : summands) {
      if (hasFPath(require(summand))) {
        proper.add(summand);
        size += summand.size() - sizeOffset + 1;
      }
    }
    Cursor.checkSize(size, 1);
    return proper.isEmpty() ? summands.get(0) : join(proper);
  }

  @Override
  public final List<T> decompose(T member) {
    return hasFPath(require(member)) ? Collections.unmodifiableList(split(member)) : List.of();
  }

  /**
   * How a statistic follows from the F-path, if it is a name that does, or such a one with the
   * size, as in n-1-asc; or else null.
   */
  public final @Nullable Form formOf(String statistic) {
    String name = statistic(statistic).name();
    Expression whole = Expression.parse(name);
    Map<String, Long> atoms = whole.atSize(0).factors();
    if (whole.ofSize() == 0 || whole.relation() != null || atoms.size() != 1) {
      return forms.get(name);
    }
    Map.Entry<String, Long> term = atoms.entrySet().iterator().next();
    Form form = forms.get(term.getKey());
    return form == null || Math.abs(term.getValue()) != 1
        ? null
        : form.moved(
            term.getValue().intValue(), whole.ofSize(), whole.atSize(sizeOffset).constant());
  }

  /** Whether every atom of a statistic follows from the F-path. */
  final boolean hasFormula(String statistic) {
    return Expression.atoms(List.of(statistic(statistic).name())).stream()
        .allMatch(atom -> formOf(atom) != null);
  }

  @Override
  public void count(int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    countByPaths(from, to, query, budget, sink);
  }

  /** How {@link #countByPaths} answers a query. */
  public final FamilyMethod methodFor(int from, int to, Query query) {
    if (!query.allStatistics().stream().allMatch(this::hasFormula)) {
      return FamilyMethod.LISTING;
    }
    // The recurrence must start at 0, so it pays only for a range that is long against its start.
    boolean recurs = query.allStatistics().isEmpty() && to - from > from / 1000;
    return switch (query.method()) {
      case AUTO -> recurs ? FamilyMethod.RECURRENCE : FamilyMethod.FORMULA;
      case FORMULA -> FamilyMethod.FORMULA;
      case SERIES -> FamilyMethod.SERIES;
      // The height is the one label of the F-paths' own succession rule.
      case STATES, RULE -> FamilyMethod.HEIGHTS;
      case LIST -> FamilyMethod.LISTING;
    };
  }

  /** Counts without the engine. */
  public final void countByPaths(
      int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    Sizes.checkRange(from, to);
    if (query.method() != CountMethod.LIST && ByAtoms.applies(this, query.allStatistics())) {
      ByAtoms.count(this, from, to, query, budget, sink);
      return;
    }
    FamilyCount<T> count = new FamilyCount<>(this, query, methodFor(from, to, query), budget);
    boolean open = to == Integer.MAX_VALUE;
    count.checkCost(from, open ? from : to);
    Backend.decline(budget, count.lists() ? "listing" : "the paper's results");
    for (int size = from; size <= to; size++) {
      if (size > from && (open || count.lists())) {
        count.checkCost(size);
      }
      sink.accept(count.at(size));
    }
  }

  @Override
  public final Stream<T> list(int size, Map<String, Long> where) {
    return list(size, where, Budget.unlimited());
  }

  @Override
  public final Stream<T> list(int size, Map<String, Long> where, Budget budget) {
    Optional<Stream<T>> merged =
        ByAtoms.selects(this, size, 300, where)
            ? ByAtoms.list(this, size, where, budget)
            : Optional.empty();
    return merged.orElseGet(() -> new Selection<>(this, size, where, budget).list());
  }

  @Override
  public Stream<T> samples(
      int size, Map<String, Long> where, RandomGenerator random, Budget budget) {
    return ByAtoms.selects(this, size, 2000, where)
        ? ByAtoms.samples(this, size, where, random, budget)
        : new Selection<>(this, size, where, budget).samples(random);
  }

  @Override
  public final BigInteger rank(T member, Budget budget) {
    Sizes.check(member.size(), Ranks.MAX_LENGTH + sizeOffset, "ranks");
    return hasFPath(member)
        ? Ranks.rank(toFPath(member), BudgetCheck.of(budget, member.size(), "steps"))
        : BigInteger.ZERO;
  }

  @Override
  public final T unrank(int size, BigInteger rank, Budget budget) {
    Sizes.check(size, Ranks.MAX_LENGTH + sizeOffset, "ranks");
    int length = size - sizeOffset;
    Sizes.checkRank(rank, new Totals().at(length, BudgetCheck.of(budget, size, "steps")), size);
    return length < 0
        ? parseValue("empty")
        : fromFPath(Ranks.unrank(length, rank, BudgetCheck.of(budget, size, "steps")));
  }

  private boolean hasFPath(T member) {
    return member.size() >= sizeOffset;
  }

  /** The sum of the sizes, which {@link #sum} has held within the limit. */
  protected static int totalSize(List<? extends Value> objects) {
    int size = 0;
    for (Value object : objects) {
      size += object.size();
    }
    return size;
  }

  @Override
  public final String toString() {
    return name;
  }
}
