package io.github.fpaths.specifications;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.specifications.internal.text.EquationReader;
import io.github.fpaths.specifications.internal.text.Equations;
import io.github.fpaths.specifications.internal.trees.TreeGrammar;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A context-free specification: equations of sums, products and sequences, as in Flajolet and
 * Sedgewick's <i>Analytic Combinatorics</i>. It has finitely many derivations of each size, and
 * each symbol has at least one. Immutable.
 *
 * <pre>{@code
 * Specification.parse("A = 1 + x*A*B; B = SEQ(x*A^2)").derivations().count(10)
 * }</pre>
 *
 * <p>A <b>symbol</b> begins with a capital, and {@code x} is the atom, of size 1. A whole factor is
 * a number of colours. Any other name in lower case is a <b>mark</b>: it has size 0, and the number
 * of times that it occurs is a statistic.
 */
public final class Specification {
  private final Equations equations;
  private final SpecificationClass derivations;

  private Specification(Equations equations) {
    this.equations = equations;
    this.derivations = new SpecificationClass(equations, TreeGrammar.of(equations));
  }

  /**
   * Reads equations with semicolons between them, with or without {@code spec(} and {@code )}
   * around them. The first may be an expression alone.
   *
   * @throws io.github.fpaths.InvalidInputException if the text cannot be read, or defines no class
   * @throws io.github.fpaths.LimitExceededException if it is too large
   */
  public static Specification parse(String text) {
    return new Specification(EquationReader.read(text));
  }

  /** The name of its class, such as {@code spec(A = x*SEQ(A))}. It keeps order and brackets. */
  public String name() {
    return derivations.name();
  }

  /** The symbols, in the order of their equations. */
  public List<String> symbols() {
    return List.copyOf(equations.sums().keySet());
  }

  /** The marks, in the order in which they first occur. */
  public List<String> marks() {
    return equations.marks();
  }

  /** One for each symbol. */
  public List<Formula> equations() {
    return equations.written().stream().map(Trees::formula).toList();
  }

  /** The expression before the equations, such as the {@code 1 + A} of {@code 1 + A; A = …}. */
  public Optional<Formula> start() {
    return Optional.ofNullable(equations.start()).map(Trees::formula);
  }

  /** Its class: the derivations of the {@link #start}, or else of the first symbol. */
  public CombinatorialClass<DerivationTree> derivations() {
    return derivations;
  }

  /** Specifications of one name are equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Specification that && name().equals(that.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
