package io.github.fpaths.rules;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.formulas.internal.prose.Written;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A generating tree of a class in finitely many shapes with labels. It was derived from the
 * patterns for all sizes at once, and never fitted to counts. If some shapes make calls, it is a
 * grammar. It is proved only if it {@link #isChecked}. Immutable.
 *
 * <p>For n ≥ 1, the members of size n correspond to the nodes of size n that are objects.
 */
public final class SuccessionRule {
  private final String className;
  private final String growth;
  private final RuleShape.Target root;
  private final int rootSize;
  private final int leastLabel;
  private final @Nullable String unchecked;
  private final Map<String, RuleShape> shapes = new LinkedHashMap<>();

  SuccessionRule(
      String className,
      String growth,
      RuleShape.Target root,
      int rootSize,
      int leastLabel,
      List<RuleShape> shapes,
      @Nullable String unchecked) {
    this.unchecked = unchecked;
    this.className = className;
    this.growth = growth;
    this.root = root;
    this.rootSize = rootSize;
    this.leastLabel = leastLabel;
    shapes.forEach(shape -> this.shapes.put(shape.name(), shape));
  }

  /** The class that it describes. */
  public String className() {
    return className;
  }

  /** Sentences that say how an object grows, and what a slot is. */
  public String growth() {
    return growth;
  }

  /** The shapes, the root's first. */
  public List<RuleShape> shapes() {
    return List.copyOf(shapes.values());
  }

  RuleShape shape(String name) {
    return requireNonNull(shapes.get(name));
  }

  /** Whether some shape makes a call. */
  public boolean isGrammar() {
    return shapes.values().stream().anyMatch(shape -> shape.call().isPresent());
  }

  /** The same rule, with the reason why the checker has not passed it; or null, if it has. */
  SuccessionRule withVerdict(@Nullable String reason) {
    return new SuccessionRule(className, growth, root, rootSize, leastLabel, shapes(), reason);
  }

  /** Whether the independent checker has passed it. If not, it rests on the engine alone. */
  public boolean isChecked() {
    return unchecked == null;
  }

  /** If it is not checked, the reason, as a clause such as "the time ran out". */
  public Optional<String> whyUnchecked() {
    return Optional.ofNullable(unchecked);
  }

  /** The least value of any label: 0 or 1. */
  public int leastLabel() {
    return leastLabel;
  }

  /** The root of the generating tree, from which it can be walked. */
  public TreeNode root() {
    return TreeNode.root(this, root, rootSize);
  }

  /** The rule and the meanings of its shapes, for a document that loads {@code amsmath}. */
  public String toLatex() {
    return statement().toLatex() + meanings().toLatex();
  }

  /** The rule alone: how objects grow, the root, and the children of each shape. */
  public Passage statement() {
    return new Written(
        markup ->
            markup == Markup.TEXT
                ? new RuleText(this).statement()
                : new RuleTypesetter(this, markup).statement());
  }

  /** What the shapes and their labels say of an object, with an example of each. */
  public Passage meanings() {
    return new Written(
        markup ->
            markup == Markup.TEXT
                ? new RuleText(this).meanings()
                : new RuleTypesetter(this, markup).meanings());
  }

  /** The rule and the meanings of its shapes, as lines of text. */
  @Override
  public String toString() {
    return statement() + "\n" + meanings();
  }
}
