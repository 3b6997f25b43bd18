package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.internal.Text;
import java.util.List;
import java.util.function.UnaryOperator;

/** The words for a claim about two classes with statistics or a shift. */
public final class Statements {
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

  /** The same in plain text, for two or more classes with statistics, at every size from 1. */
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
