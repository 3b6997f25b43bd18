package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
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

  /** Such as {@code (asc, zeros)}, or one name alone. */
  public static String tuple(List<String> statistics) {
    return statistics.size() == 1 ? statistics.get(0) : "(" + String.join(", ", statistics) + ")";
  }
}
