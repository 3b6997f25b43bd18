package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.NaiveSeries.END;
import static io.github.fpaths.checker.equations.NaiveSeries.term;
import static io.github.fpaths.checker.equations.SmallRules.NONE;
import static io.github.fpaths.checker.equations.SmallRules.move;
import static io.github.fpaths.checker.equations.SmallRules.shape;
import static io.github.fpaths.checker.rules.Move.WHOLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.rules.Move.Period;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.testing.Budgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The right sides of a rule's equations, against its edges taken one by one. */
class FunctionalEquationsTest {
  private static final List<Integer> ZEROS = List.of(0, 0);

  private final Generators field = NaiveSeries.field();
  private final Random random = new Random(1);
  private final Map<Unknown, List<Fraction>> series = new HashMap<>();

  private String change;

  private FunctionalEquations equations(CheckedRule.Shape... shapes) {
    return new FunctionalEquations(
        new CheckedRule(move(0, 0, NONE, ZEROS), List.of(shapes), ZEROS, false, false),
        field,
        null,
        change,
        series::get);
  }

  /** Makes up a series of a shape. It is a polynomial, so that all of it can be written out. */
  private NaiveSeries invent(int shape, int exit, int labels) {
    var sum = field.ring.constant(0);
    for (int i = 0; i < 8; i++) {
      sum.add(field.ring.monomial(random.nextInt(2), numbers(labels, 4)).multiply(i + 1));
    }
    series.put(new Unknown(shape, exit), List.of(new Fraction(field, sum, List.of())));
    return NaiveSeries.of(sum);
  }

  private List<Integer> numbers(int count, int end) {
    return random.ints(count, 0, end).boxed().toList();
  }

  /** Between two labels on each side. A period may lack one end, but never both. */
  private Move someMove(int to) {
    int[] ends = new int[2 * random.nextInt(4)];
    for (int i = 0; i < ends.length; i += 2) {
      ends[i] = random.nextInt(3) - 1;
      ends[i + 1] = ends[i] < 0 ? random.nextInt(2) : random.nextInt(3) - 1;
    }
    return move(random.nextInt(2), to, numbers(2, 2), numbers(2, 2), ends);
  }

  /** The futures that begin with a move, by trying each number below END for each period. */
  private static NaiveSeries through(Move move, NaiveSeries child) {
    NaiveSeries sum = NaiveSeries.ZERO;
    for (int choice = 0; choice < Math.pow(END, move.periods().size()); choice++) {
      // Place 0 takes what goes to no label.
      int[] from = {0, move.from().get(0), move.from().get(1)};
      int[] into = {0, move.into().get(0), move.into().get(1)};
      int rest = choice;
      int marks = move.marks().get(0);
      for (Period period : move.periods()) {
        from[period.from() + 1] += rest % END;
        into[period.into() + 1] += rest % END;
        marks += rest % END * period.marks().get(0);
        rest /= END;
      }
      for (int size = 0; size < END; size++) {
        // A mark has the value 2.
        long futures = child.at(size, into[1], into[2]) << marks;
        if (futures != 0) {
          sum = sum.plus(term(futures, size + move.weight(), from[1], from[2]));
        }
      }
    }
    return sum;
  }

  @Test
  void eachEdgeBringsTheFuturesOfItsChild() {
    for (int trial = 0; trial < 150; trial++) {
      NaiveSeries own = invent(0, WHOLE, 2);
      NaiveSeries other = invent(1, WHOLE, 2);
      List<Move> moves = List.of(someMove(0), someMove(1));
      var shape = shape(2, moves, List.of(), WHOLE);
      assertThat(NaiveSeries.of(equations(shape, shape).rightSide(new Unknown(0, WHOLE)).get(0)))
          .as("%s", moves)
          .isEqualTo(through(moves.get(0), own).plus(through(moves.get(1), other)));
    }
  }

  @Test
  void marksWeighEachEdge() {
    Generators marked = new Generators(new Polynomials(2, 1, Budgets.unlimited()), List.of());
    int mark = marked.ring.mark(0);
    for (int trial = 0; trial < 40; trial++) {
      Move plain = someMove(0);
      List<Period> periods =
          plain.periods().stream()
              .map(p -> new Period(p.from(), p.into(), false, Marks.of(0).times(random.nextInt(3))))
              .toList();
      Move move = new Move(1, 0, plain.from(), plain.into(), periods, plain.slot(), 0, Marks.of(0));
      var child = marked.ring.parse("1 + u1*u2 + 3*u1^3 + x*u1^2*u2^3", any -> true);
      Fraction sum =
          FunctionalEquations.through(marked, move, new Fraction(marked, child, List.of()), true);
      NaiveSeries expected = through(move, NaiveSeries.of(child));
      for (var factor : sum.bottom) {
        expected = expected.times(NaiveSeries.of(factor.evaluate(mark, 2)));
      }
      assertThat(NaiveSeries.of(sum.top.evaluate(mark, 2))).as("%s", move).isEqualTo(expected);
    }
  }

  /** With u = s/(1 + x·s + 2s²) for each label's variable. */
  private static NaiveSeries inS(NaiveSeries inU) {
    NaiveSeries sum = NaiveSeries.ZERO;
    NaiveSeries u1 =
        term(1, 0, 1, 0).over(NaiveSeries.ONE.plus(term(1, 1, 1, 0)).plus(term(2, 0, 2, 0)));
    NaiveSeries u2 = u1.map(p -> term(1, p.x(), 0, p.u1()));
    for (var entry : inU.terms().entrySet()) {
      NaiveSeries product = term(entry.getValue(), entry.getKey().x(), 0, 0);
      for (int i = 0; i < entry.getKey().u1() + entry.getKey().u2(); i++) {
        product = product.times(i < entry.getKey().u1() ? u1 : u2);
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  @Test
  void aChangeOfVariablesGivesTheSameSeries() {
    change = "1 + x*u1 + 2*u1^2";
    Variables variables = new Variables(field, change);
    for (int trial = 0; trial < 60; trial++) {
      List<Integer> powers = numbers(2, 4);
      Fraction first = variables.raised(Fraction.of(field, 1), Polynomials.label(0), powers.get(0));
      series.put(
          new Unknown(0, WHOLE),
          List.of(variables.raised(first, Polynomials.label(1), powers.get(1))));
      Move move = someMove(0);
      if (move.periods().stream().allMatch(period -> period.from() >= 0)) {
        var shape = shape(2, List.of(move), List.of(), WHOLE);
        assertThat(NaiveSeries.of(equations(shape).rightSide(new Unknown(0, WHOLE)).get(0)))
            .as("%s", move)
            .isEqualTo(inS(through(move, term(1, 0, powers.get(0), powers.get(1)))));
      }
    }
    assertThatThrownBy(() -> new Variables(field, "x - u1")).hasMessageContaining("no inverse");
  }

  @Test
  void aSeriesCountsOnlyWhatEndsInItsOwnExit() {
    // The nodes (j + 1, 0) take exit 0, and a child can reach only exit 1.
    NaiveSeries child = invent(1, 1, 2);
    Move down = move(1, 1, ZEROS, ZEROS, 0, 0, 1, 1);
    Move stop = move(0, 0, List.of(1, 0), NONE, 0, -1);
    FunctionalEquations equations =
        equations(
            new CheckedRule.Shape(2, List.of(down), List.of(stop), null, Set.of(0, 1)),
            shape(2, List.of(), List.of(), 1));
    NaiveSeries u1 = term(1, 0, 1, 0);
    assertThat(NaiveSeries.of(equations.rightSide(new Unknown(0, 0)).get(0)))
        .isEqualTo(u1.over(NaiveSeries.ONE.minus(u1)));
    assertThat(NaiveSeries.of(equations.rightSide(new Unknown(0, 1)).get(0)))
        .isEqualTo(through(down, child));
  }

  @Test
  void aCallJoinsEachFutureOfTheFrameToEachOneAfterItsExit() {
    // (j, k) calls the frame (j), and goes on from (k) after exit 0, and from (k + 1) after exit 1.
    List<NaiveSeries> frame = List.of(invent(1, 0, 1), invent(1, 1, 1));
    NaiveSeries after = invent(2, WHOLE, 1);
    var call =
        new CheckedRule.Call(
            move(0, 1, ZEROS, List.of(0), 0, 0, 1, -1),
            Map.of(
                0, List.of(move(0, 2, ZEROS, List.of(0), 1, 0)),
                1, List.of(move(0, 2, ZEROS, List.of(1), 1, 0))));
    FunctionalEquations equations =
        equations(
            new CheckedRule.Shape(2, List.of(), List.of(), call, Set.of(WHOLE)),
            new CheckedRule.Shape(1, List.of(), List.of(), null, Set.of(0, 1)),
            shape(1, List.of(), List.of(), WHOLE));
    NaiveSeries expected = NaiveSeries.ZERO;
    for (int exit : List.of(0, 1)) {
      NaiveSeries rest = after.map(p -> term(p.u1() < exit ? 0 : 1, p.x(), 0, p.u1() - exit));
      expected = expected.plus(frame.get(exit).times(rest));
    }
    assertThat(NaiveSeries.of(equations.rightSide(new Unknown(0, WHOLE)).get(0)))
        .isEqualTo(expected);
  }

  @Test
  void theTotalIsTheSeriesAtTheRootAndAnyEmptyObject() {
    NaiveSeries futures = invent(0, WHOLE, 1);
    NaiveSeries atRoot = futures.map(p -> term(p.u1() == 2 ? 1 : 0, p.x() + 1, 0, 0));
    assertThat(atRoot).isNotEqualTo(NaiveSeries.ZERO);
    for (boolean lacksEmpty : new boolean[] {false, true}) {
      var shapes = List.of(shape(1, List.of(), List.of(), WHOLE));
      var rule =
          new CheckedRule(move(1, 0, NONE, List.of(2)), shapes, List.of(), lacksEmpty, false);
      assertThat(
              NaiveSeries.of(new FunctionalEquations(rule, field, null, null, series::get).total()))
          .isEqualTo(lacksEmpty ? atRoot.plus(NaiveSeries.ONE) : atRoot);
    }
  }

  @Test
  void aMissingSeriesIsNotTakenForZero() {
    var equations = equations(shape(2, List.of(), List.of(), WHOLE));
    assertThatThrownBy(equations::total).hasMessage("a series of shape 0 is missing");
  }
}
