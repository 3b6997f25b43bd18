package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.label;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Checks that the nodes of two rules have series that are linear combinations of those of a common
 * rule, and that the classes get the same one. In a combination, t^m stands for the series f(m) of
 * the common rule, and f(0) is 1. It is <em>expanded</em> if it is a constant plus x times one.
 *
 * <p>For example, the common rule f(m) = 1 + x·m·f(m) + x·f(m + 1) expands t to 1 + x(t + t²).
 */
public final class RelationChecker {
  private static final int T = Polynomials.generator(0);
  private static final int MAX_LABEL = 100;
  private static final int MAX_PERIODS = 6;
  private static final int MAX_DEPTH = 100;

  private final CheckedRule rule;
  private final Generators field;
  private final List<Certificate.Term> common;
  private final Map<Integer, Fraction> images = new HashMap<>();
  private final Map<Integer, Fraction> expanded = new HashMap<>();
  private final Set<Integer> begun = new HashSet<>();

  private RelationChecker(CheckedRule rule, Generators field, List<Certificate.Term> common) {
    this.rule = rule;
    this.field = field;
    this.common = common;
  }

  /**
   * For the rules of the two classes.
   *
   * @throws Refusal at the first step that fails
   */
  public static void check(
      List<CheckedRule> rules, Certificate.Relation relation, BudgetCheck budgetCheck) {
    rules.forEach(CheckedRule::requireNoStatistics);
    relation.rule().forEach(RelationChecker::check);
    int labels = rules.stream().mapToInt(CheckedRule::labels).reduce(1, Math::max);
    // One more variable holds the first label's, while t takes its place.
    Generators field = new Generators(new Polynomials(labels + 1, budgetCheck), List.of());
    List<Fraction> totals = new ArrayList<>();
    for (CheckedRule rule : rules) {
      RelationChecker checker = new RelationChecker(rule, field, relation.rule());
      totals.add(checker.total(Refusal.item(relation.images(), totals.size(), "list of images")));
    }
    Refusal.unless(
        totals.get(0).minus(totals.get(1)).top.isZero(), "the classes get different combinations");
  }

  /** Then each coefficient of f(m) is a finite sum of earlier ones. */
  private static void check(Certificate.Term term) {
    Refusal.unless(
        term.from() >= 1
            && term.from() <= MAX_LABEL
            && term.into() >= 0
            && term.into() <= MAX_LABEL
            && term.kept() >= 0
            && term.kept() <= MAX_PERIODS
            && term.dropped() >= 0
            && term.dropped() <= MAX_PERIODS
            && (term.weight() == 1 || (term.weight() == 0 && term.into() == 0 && term.kept() == 0)),
        "a term of the common rule is out of bounds");
  }

  /** The expanded combination of the class, once the images are found to solve the equations. */
  private Fraction total(List<Certificate.Series> given) {
    Refusal.unless(!rule.hasCalls(), "a rule with calls has no linear equations");
    for (Certificate.Series image : given) {
      Refusal.unless(
          image.exit() == Move.WHOLE && images.put(image.shape(), read(image)) == null,
          "an image has an exit, or stands twice");
    }
    images.forEach(
        (shape, image) ->
            Refusal.unless(
                expand(image).minus(ofShape(shape)).top.isZero(),
                "the images do not solve the equation of shape " + shape));
    return after(rule.root()).plus(Fraction.of(field, rule.lacksEmpty() ? 1 : 0));
  }

  /** Each factor is a number where the labels' variables are 0, so each node's sum is finite. */
  private Fraction read(Certificate.Series image) {
    int labels = Refusal.item(rule.shapes(), image.shape(), "shape").labels();
    IntPredicate allowed = v -> v == T || (v >= label(0) && v < label(labels));
    List<MultivariatePolynomial<BigInteger>> bottom = new ArrayList<>();
    for (String text : image.denominator()) {
      bottom.add(field.ring.parse(text, allowed));
      var start = field.ring.withoutLabels(bottom.get(bottom.size() - 1));
      Refusal.unless(start.isConstant() && !start.isZero(), "an image has an infinite sum");
    }
    return new Fraction(field, field.ring.parse(image.numerator(), allowed), bottom);
  }

  /** By the rule's own equation. Moves that keep the size are followed until one does not. */
  private Fraction ofShape(int number) {
    Fraction sum = expanded.get(number);
    if (sum != null) {
      return sum;
    }
    Refusal.unless(
        begun.add(number) && begun.size() < MAX_DEPTH, "moves that keep the size form a cycle");
    sum = Fraction.of(field, 0);
    for (Move stop : rule.shapes().get(number).stops()) {
      sum = sum.plus(FunctionalEquations.through(field, stop, Fraction.of(field, 1), true));
    }
    for (Move move : rule.shapes().get(number).moves()) {
      sum = sum.plus(after(move));
    }
    begun.remove(number);
    expanded.put(number, sum);
    return sum;
  }

  private Fraction after(Move move) {
    Fraction child =
        move.weight() == 0
            ? ofShape(move.to())
            : Refusal.present(images.get(move.to()), "the image of shape " + move.to());
    return FunctionalEquations.through(field, move, child, true);
  }

  /** By the common rule. Each term is a move that is turned round, and acts on the powers of t. */
  private Fraction expand(Fraction image) {
    int spare = label(field.ring.labels - 1);
    Fraction turned = image.with(label(0), spare).with(T, label(0));
    Fraction sum = turned.atZero(label(0));
    for (Certificate.Term term : common) {
      List<Move.Period> periods =
          new ArrayList<>(Collections.nCopies(term.kept(), new Move.Period(0, 0, false)));
      periods.addAll(Collections.nCopies(term.dropped(), new Move.Period(-1, 0, false)));
      Move back =
          new Move(
              term.weight(),
              0,
              List.of(term.into()),
              List.of(term.from()),
              periods,
              rule.root().slot(),
              0);
      sum =
          sum.plus(
              FunctionalEquations.through(field, back, turned, true)
                  .times(field.ring.constant(term.times())));
    }
    return sum.with(label(0), T).with(spare, label(0));
  }
}
