package io.github.fpaths.proofs.internal;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.internal.AbstractFamily;
import io.github.fpaths.families.internal.paths.Form;
import io.github.fpaths.kinds.avoidance.FamilyByPatterns;
import io.github.fpaths.statistics.internal.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's bijection between two of the seven families, and the statistics that it is proved to
 * keep. It keeps the F-path, so it keeps two formulas if the paper makes them the same function of
 * that path: {@code block} and {@code first} are both its height plus 1.
 */
public record PaperMap(AbstractFamily<?> source, AbstractFamily<?> target) {
  /** Who proved it. */
  public static final String AUTHORS = "Huh, Kim, Seo and Shin";

  private static final List<String> MAIN = List.of("height", "north", "aone");

  // In a linear form, the keys of the constant and of the F-path's length.
  private static final String ONE = "1";
  private static final String LENGTH = "length";

  /** Nothing, unless both are among the seven families, by any of their names. */
  public static Optional<PaperMap> between(
      CombinatorialClass<?> first, CombinatorialClass<?> second) {
    return first instanceof Family && second instanceof Family
        ? Optional.of(new PaperMap(family(first), family(second)))
        : Optional.empty();
  }

  private static AbstractFamily<?> family(CombinatorialClass<?> set) {
    return (AbstractFamily<?>)
        (set instanceof FamilyByPatterns<?> spelt ? spelt.counterFor(Query.all()) : set);
  }

  /** An image's size less that of its member. */
  public int shift() {
    return target.sizeOffset() - source.sizeOffset();
  }

  /** The native forms of the F-path's three main statistics, less any constant that both have. */
  public List<Map.Entry<String, String>> kept() {
    return IntStream.range(0, MAIN.size())
        .mapToObj(
            i -> {
              String left = source.nativeForms().get(i);
              String right = target.nativeForms().get(i);
              return left.endsWith("-1") && right.endsWith("-1")
                  ? Map.entry(left.replaceAll("-1$", ""), right.replaceAll("-1$", ""))
                  : Map.entry(left, right);
            })
        .toList();
  }

  /**
   * Whether it follows from the paper that each formula on a member equals its partner on the
   * image. On each, n is its own size.
   */
  public boolean keeps(List<Map.Entry<String, String>> pairs) {
    return pairs.stream().allMatch(pair -> keeps(parse(pair.getKey()), parse(pair.getValue())));
  }

  private static Expression parse(String formula) {
    return Expression.parse(Expression.normal(formula));
  }

  private boolean keeps(Expression left, Expression right) {
    Map<String, Long> difference = new HashMap<>();
    add(source, left, 1, difference);
    add(target, right, -1, difference);
    return left.relation() == right.relation()
        && difference.values().stream().allMatch(factor -> factor == 0);
  }

  private void add(AbstractFamily<?> family, Expression sum, long times, Map<String, Long> form) {
    form.merge(ONE, times * sum.constant(), Long::sum);
    sum.factors().forEach((atom, factor) -> add(family, atom, times * factor, form));
  }

  /** Adds a multiple of a statistic to a linear form, by the F-path as far as the paper can. */
  private void add(AbstractFamily<?> family, String atom, long times, Map<String, Long> form) {
    if (atom.equals("n")) {
      form.merge(LENGTH, times, Long::sum);
      form.merge(ONE, times * family.sizeOffset(), Long::sum);
      return;
    }
    for (int i = 0; i < MAIN.size(); i++) {
      Expression main = parse(family.nativeForms().get(i));
      // A native form is its first statistic plus the rest, so it can be solved for that one.
      if (main.factors().keySet().iterator().next().equals(atom)) {
        Map<String, Long> rest = new HashMap<>(main.factors());
        rest.remove(atom);
        form.merge(MAIN.get(i), times, Long::sum);
        add(family, new Expression(rest, main.constant(), null), -times, form);
        return;
      }
    }
    Form known = family.formOf(atom);
    if (known == null) {
      form.merge(family.name() + " " + family.statistic(atom).name(), times, Long::sum);
      return;
    }
    form.merge(ONE, times * known.offset(), Long::sum);
    form.merge(LENGTH, times * known.slope(), Long::sum);
    form.merge(known.parameter().name().toLowerCase(Locale.ROOT), known.sign() * times, Long::sum);
  }
}
