package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.label;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.RightSide.Step;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The functional equations of a rule. There is a series for each shape and exit, in which u1^j u2^k
 * x^n counts the futures of weight n from the node with the labels j and k to that exit.
 *
 * <p>Say that every node may stop, and that one with the label k has children of weight 1 with the
 * labels 0, …, k. The sum of u^k over all k is 1/(1 − u), so F(u) = 1/(1 − u) + x·F(u)/(1 − u), and
 * F(u) = 1/(1 − u − x).
 *
 * <p>An exit with labels has one such series for each series φ of its {@link ExitBasis}. In that, a
 * future counts as the coefficient of φ at the labels that it hands back.
 */
public final class FunctionalEquations {
  /** The series of a shape for an exit. */
  public record Unknown(int shape, int exit) {}

  /** One for each series of the basis. Fractions are equal only if they are the same. */
  private record Value(ExitBasis basis, List<Fraction> series) {}

  private final CheckedRule rule;
  private final Generators field;
  private final Variables variables;
  private final Function<Unknown, @Nullable List<Fraction>> series;

  /** By exit, from the whole object on. */
  private final List<ExitBasis> bases = new ArrayList<>();

  // Many unknowns share their series, and so do their equations and the parts of those.
  private final Map<List<Object>, List<Fraction>> sums = new HashMap<>();
  private final Map<List<Object>, List<Fraction>> returns = new HashMap<>();
  private final Map<List<Object>, Fraction> terms = new HashMap<>();

  /** For a rule with its {@link Gains} as a label. It asks for a series whenever it needs one. */
  FunctionalEquations(
      CheckedRule rule,
      Generators field,
      @Nullable List<List<Certificate.Basis>> given,
      @Nullable String change,
      Function<Unknown, @Nullable List<Fraction>> series) {
    this.rule = rule;
    this.field = field;
    this.series = series;
    Refusal.unless(change == null || !rule.isReversed(), "forward, its variables cannot change");
    variables = Refusal.in("the change of variables", () -> new Variables(field, change));
    Refusal.unless(
        given == null || given.stream().map(List::size).toList().equals(rule.exitLabels()),
        "not every label of an exit has one basis");
    Map<List<Certificate.Basis>, ExitBasis> read = new HashMap<>();
    for (int exit = Move.WHOLE; exit < rule.exitLabels().size(); exit++) {
      bases.add(
          read.computeIfAbsent(
              given == null || exit == Move.WHOLE ? List.of() : given.get(exit),
              labels -> Refusal.in("a basis", () -> new ExitBasis(field, labels))));
    }
  }

  /** By shape, and then by exit. */
  public static List<Unknown> unknowns(CheckedRule rule) {
    List<Unknown> all = new ArrayList<>();
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      for (int exit : rule.shapes().get(shape).exits()) {
        all.add(new Unknown(shape, exit));
      }
    }
    return all;
  }

  /** The most labels that one term speaks of. A return has the caller's and the exit's. */
  public static int labels(CheckedRule rule) {
    return Stream.of(
            Stream.of(rule.labels()),
            rule.exitLabels().stream(),
            rule.shapes().stream()
                .flatMap(shape -> Stream.ofNullable(shape.call()))
                .flatMap(call -> call.returns().values().stream().flatMap(List::stream))
                .map(move -> move.from().size()))
        .flatMap(numbers -> numbers)
        .reduce(0, Math::max);
  }

  /** The number of the series of each shape for an exit. */
  int size(int exit) {
    return basis(exit).series.size();
  }

  private ExitBasis basis(int exit) {
    return bases.get(exit - Move.WHOLE);
  }

  /** Whether the series of an unknown are what they must be. */
  boolean holds(Unknown unknown) {
    List<Fraction> claimed = value(unknown).series;
    List<Fraction> sum = rightSide(unknown);
    for (int i = 0; i < sum.size(); i++) {
      if (sum.get(i) != claimed.get(i) && !sum.get(i).minus(claimed.get(i)).top.isZero()) {
        return false;
      }
    }
    sums.put(key(unknown), claimed);
    return true;
  }

  private List<Object> key(Unknown unknown) {
    return List.of(basis(unknown.exit), RightSide.of(rule, unknown, this::value));
  }

  /** What the series of an unknown must equal. */
  List<Fraction> rightSide(Unknown unknown) {
    ExitBasis basis = basis(unknown.exit);
    RightSide<Value> side = RightSide.of(rule, unknown, this::value);
    return sums.computeIfAbsent(
        List.of(basis, side),
        key -> IntStream.range(0, basis.series.size()).mapToObj(i -> sum(side, basis, i)).toList());
  }

  /** For one series of the exit's basis. */
  private Fraction sum(RightSide<Value> side, ExitBasis basis, int part) {
    Fraction sum = onward(side.steps(), part);
    for (var stop : side.stops().entrySet()) {
      sum = sum.plus(times(stop.getValue(), term(stop.getKey(), basis.series.get(part), true)));
    }
    for (var entry : side.calls().entrySet()) {
      Step<Value> frame = entry.getKey().frame();
      Map<Step<Value>, Integer> after = entry.getKey().returns();
      ExitBasis inner = frame.child().basis;
      int own = frame.move().from().size();
      List<Fraction> factors =
          returns.computeIfAbsent(
              List.of(inner, own, after, part),
              key -> inner.coefficients(onward(after, part), own));
      for (int j = 0; j < factors.size(); j++) {
        Fraction first = term(frame.move(), frame.child().series.get(j), false);
        sum = sum.plus(times(entry.getValue(), first.times(factors.get(j))));
      }
    }
    return sum;
  }

  /** The generating function of the class. */
  Fraction total() {
    Marks empty = rule.empty();
    return onward(RightSide.steps(rule, List.of(rule.root()), Move.WHOLE, this::value), 0)
        .plus(empty == null ? Fraction.of(field, 0) : Fraction.of(field, field.ring.of(empty)));
  }

  private Fraction onward(Map<Step<Value>, Integer> steps, int part) {
    Fraction sum = Fraction.of(field, 0);
    for (var entry : steps.entrySet()) {
      Step<Value> step = entry.getKey();
      sum =
          sum.plus(times(entry.getValue(), term(step.move(), step.child().series.get(part), true)));
    }
    return sum;
  }

  private Fraction times(int count, Fraction term) {
    return count == 1 ? term : term.times(field.ring.constant(count));
  }

  private Value value(Unknown unknown) {
    return new Value(
        basis(unknown.exit),
        Refusal.present(series.apply(unknown), "a series of shape " + unknown.shape));
  }

  private Fraction term(Move move, Fraction child, boolean sumsDropped) {
    return terms.computeIfAbsent(
        List.of(move, child, sumsDropped),
        key -> through(field, variables, move, child, sumsDropped));
  }

  /**
   * The futures that begin with a move, given those of its children. A period that goes to no label
   * is summed freely, unless it is frozen for a call, whose return accounts for it. One with the
   * marks μ has μ times its label's variable, so it acts between a scaling and its inverse.
   */
  static Fraction through(Generators field, Move move, Fraction child, boolean sumsDropped) {
    return through(field, new Variables(field, null), move, child, sumsDropped);
  }

  private static Fraction through(
      Generators field, Variables variables, Move move, Fraction child, boolean sumsDropped) {
    Polynomials ring = field.ring;
    Fraction term = child.ofChild(move.into().size());
    for (int into = 0; into < move.into().size(); into++) {
      int v = ring.childLabel(into);
      for (int i = 0; i < move.into().get(into); i++) {
        term = variables.shift(term, v);
      }
      List<Move.Period> sources = periods(move, into);
      for (Move.Period period : sources.subList(Math.min(1, sources.size()), sources.size())) {
        term = variables.spread(term.scaled(v, period.marks()), v, variable(period.from()));
        term = term.scaled(v, period.marks().times(-1));
      }
      term =
          sources.isEmpty()
              ? term.atZero(v)
              : term.scaled(v, sources.get(0).marks()).with(v, variable(sources.get(0).from()));
    }
    for (Move.Period dropped : periods(move, -1)) {
      Refusal.unless(sumsDropped || dropped.marks().equals(Marks.NONE), "a frozen run has marks");
      if (sumsDropped) {
        int w = label(dropped.from());
        term = variables.summed(term.scaled(w, dropped.marks().times(-1)), w);
        term = term.scaled(w, dropped.marks());
      }
    }
    if (!move.marks().equals(Marks.NONE)) {
      term = term.times(Fraction.of(field, ring.of(move.marks())));
    }
    for (int from = 0; from < move.from().size(); from++) {
      term = variables.raised(term, label(from), move.from().get(from));
    }
    return move.weight() == 0 ? term : term.times(ring.power(Polynomials.X, move.weight()));
  }

  private static List<Move.Period> periods(Move move, int into) {
    return move.periods().stream().filter(period -> period.into() == into).toList();
  }

  private static int variable(int source) {
    return source < 0 ? Polynomials.ONE : label(source);
  }
}
