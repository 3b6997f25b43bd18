package io.github.fpaths.internal.family;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.avoidance.Basis;
import io.github.fpaths.internal.avoidance.PatternClass;
import io.github.fpaths.internal.avoidance.Universe;
import io.github.fpaths.internal.paths.Form;
import io.github.fpaths.values.Word;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A family that is also a pattern class, and turns to the engine where the paper has no formula.
 */
public abstract class PatternFamily<T extends Word> extends AbstractFamily<T> {
  private final Universe<T> universe;
  private final List<String> patterns;

  /** The arguments are those of {@link AbstractFamily}, and the class that the family is. */
  protected PatternFamily(
      String name,
      String noun,
      Universe<T> universe,
      List<String> patterns,
      Map<String, Form> nativeForms) {
    super(name, noun, 1, universe.statistics(), nativeForms);
    this.universe = universe;
    this.patterns = patterns;
  }

  /** What it avoids. */
  public final Basis<T> basis() {
    return Basis.of(universe, patterns.toArray(String[]::new));
  }

  private PatternClass<T> onTheEngine() {
    return new PatternClass<>(name(), basis(), null);
  }

  private boolean hasFormula(Collection<String> statistics) {
    return statistics.stream().allMatch(name -> formOf(name) != null);
  }

  @Override
  public final String definition() {
    int last = patterns.size() - 1;
    return universe.plural()
        + " avoiding "
        + String.join(", ", patterns.subList(0, last))
        + " and "
        + patterns.get(last)
        + "; size is length";
  }

  @Override
  public final T parseValue(String text) {
    return universe.parser().apply(text);
  }

  @Override
  public final void count(
      int from, int to, Query query, Budget budget, Consumer<Distribution> sink) {
    boolean wanted =
        query.method() == CountMethod.STATES
            || (query.method() == CountMethod.AUTO && !hasFormula(query.names()));
    if (wanted && onTheEngine().rides(query)) {
      onTheEngine().count(from, to, query, budget, sink);
    } else {
      super.count(from, to, query, budget, sink);
    }
  }
}
