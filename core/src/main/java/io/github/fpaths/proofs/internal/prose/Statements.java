package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.rules.Product;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.Text;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The words for a claim about two classes with statistics or a shift. */
public final class Statements {
  /** The size as a term of a sum, perhaps with a factor. */
  private static final Pattern SIZE = Pattern.compile("(?:^|[-+*<=>])\\d*n(?:$|[-+<=>!])");

  private Statements() {}

  /** As a clause, with names and formulas as a document marks them. */
  public static String alike(Part first, Part second, Sizes sizes) {
    return alike(first, second, sizes, name -> "`" + name + "`", formula -> "$" + formula + "$");
  }

  /** The same, marked in another way. */
  public static String alike(
      Part first,
      Part second,
      Sizes sizes,
      UnaryOperator<String> name,
      UnaryOperator<String> formula) {
    String one = name.apply(first.name());
    String other = name.apply(second.name());
    int least = sizes.from() + sizes.raise(1);
    String when = least == 0 ? "at every size" : "at every size from " + least;
    if (sizes.shift() != 0) {
      one += " at size " + formula.apply("n");
      other +=
          " at size "
              + formula.apply("n " + (sizes.shift() > 0 ? "+ " : "- ") + Math.abs(sizes.shift()));
      when = "for every " + formula.apply("n") + " from " + least;
      if (second.by().stream().anyMatch(Statements::hasSize)) {
        when += ", where " + name.apply("n") + " in a statistic is the size of its own member";
      }
    }
    if (sizes.from() == 0 && (leavesOutEmpty(first) || leavesOutEmpty(second))) {
      when += ", but for an empty member on which a statistic is undefined";
    }
    return first.by().isEmpty()
        ? one + " and " + other + " have equally many members, " + when
        : name.apply(tuple(first.by()))
            + " on "
            + one
            + (first.by().size() > 1
                ? " has the same joint distribution as "
                : " has the same distribution as ")
            + name.apply(tuple(second.by()))
            + " on "
            + other
            + ", "
            + when;
  }

  private static boolean hasSize(String statistic) {
    return SIZE.matcher(statistic).find();
  }

  /** Whether a statistic is undefined on the class's empty member. The checker must read them. */
  public static boolean leavesOutEmpty(Part part) {
    return !Grammars.needsNoRule(part.name()) && !Product.countsEmpty(Statistics.of(part.by()));
  }

  /** The claim in plain text, for two or more classes with statistics, at every size from 1. */
  public static String allAlike(List<Part> parts) {
    List<String> by = parts.get(0).by();
    String same = by.size() > 1 ? " the same joint distribution" : " the same distribution";
    return (parts.stream().allMatch(part -> part.by().equals(by))
            ? tuple(by)
                + " has"
                + same
                + " on "
                + Text.listed(parts.stream().map(Part::name).toList())
            : Text.listed(
                    parts.stream().map(part -> tuple(part.by()) + " on " + part.name()).toList())
                + " have"
                + same)
        + ", at every size from 1";
  }

  /** Such as {@code (asc, zeros)}, or one name alone. */
  public static String tuple(List<String> statistics) {
    return statistics.size() == 1 ? statistics.get(0) : "(" + String.join(", ", statistics) + ")";
  }
}
