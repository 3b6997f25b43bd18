package io.github.fpaths.proofs.internal.translations;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The identities of a checked translation, each as a bijection from the elements of one side to
 * those of the other. A rewrite takes the last colours of each monomial that it replaces, and gives
 * the last ones. So it leaves all other elements as they are, and the same rewrite backward is its
 * inverse.
 */
public final class Identities {
  /** What takes part in a run: to let it go on with unknown objects, or to spare it work. */
  public interface Cases {
    Cases NONE = new Cases() {};

    /** An object of a symbol, as an element of its equation's right side. */
    default Element open(int symbol, Element object) {
      return object;
    }

    /** The other way round. */
    default Element close(Element object) {
      return object;
    }

    /** Hears what an identity gave that another used. */
    default void note(int identity, boolean backward, Element given, Element result) {}

    /** What stands for the result of an identity, or null to work that out. */
    default @Nullable Element result(int identity, boolean backward, Element element) {
      return null;
    }
  }

  private record Rewrite(int identity, boolean backward, Multiplication from, Multiplication to) {}

  /** The rewrites in one direction, and by monomial the places of those that can take it. */
  private record Program(List<Rewrite> rewrites, Int2ObjectMap<IntList> places) {
    static Program of(List<Rewrite> rewrites) {
      Int2ObjectMap<IntList> places = new Int2ObjectOpenHashMap<>();
      for (int place = 0; place < rewrites.size(); place++) {
        for (int term : rewrites.get(place).from.terms()) {
          places.computeIfAbsent(term, fresh -> new IntArrayList()).add(place);
        }
      }
      return new Program(rewrites, places);
    }
  }

  /** A rewrite that has taken an element apart, into its factor and the rest. */
  private record Begun(Program program, int place, Element factor, Element rest) {}

  public final Monomials monomials = new Monomials();

  /** The number of the system's symbols. Their equations are the first identities. */
  public final int symbols;

  /** By identity, its left side and its right. */
  private final List<List<NaturalPolynomial>> sides = new ArrayList<>();

  private final Map<List<NaturalPolynomial>, Integer> numbers = new HashMap<>();

  /** By symbol, its monomial. */
  private final int[] letters;

  /** By identity past the equations, forward and then backward. */
  private final List<Program> programs = new ArrayList<>();

  Identities(
      Certificate.Translation translation,
      Function<String, NaturalPolynomial> reader,
      BudgetCheck budgetCheck) {
    symbols = translation.system().size();
    letters = new int[symbols];
    for (int symbol = 0; symbol < symbols; symbol++) {
      NaturalPolynomial letter = NaturalPolynomial.symbol(symbol);
      letters[symbol] = monomials.number(letter);
      sides.add(List.of(letter, reader.apply(translation.system().get(symbol))));
    }
    translation
        .identities()
        .forEach(one -> sides.add(List.of(reader.apply(one.left()), reader.apply(one.right()))));
    for (int i = 0; i < sides.size(); i++) {
      numbers.putIfAbsent(sides.get(i), i);
      sides.get(i).forEach(side -> side.terms().keySet().forEach(monomials::number));
    }
    for (int i = symbols; i < sides.size(); i++) {
      compile(side(i, false), translation.identities().get(i - symbols), reader, budgetCheck);
    }
  }

  private void compile(
      NaturalPolynomial left,
      Certificate.Identity identity,
      Function<String, NaturalPolynomial> reader,
      BudgetCheck budgetCheck) {
    List<Rewrite> forward = new ArrayList<>();
    List<Rewrite> backward = new ArrayList<>();
    NaturalPolynomial sum = left;
    for (Certificate.Rewrite step : identity.proof()) {
      NaturalPolynomial factor = reader.apply(step.factor());
      NaturalPolynomial old = side(step.identity(), step.backward());
      NaturalPolynomial fresh = side(step.identity(), !step.backward());
      NaturalPolynomial rest = sum.without(factor.times(old, budgetCheck));
      Multiplication from = new Multiplication(factor, old, colours(rest), monomials, budgetCheck);
      Multiplication to = new Multiplication(factor, fresh, colours(rest), monomials, budgetCheck);
      forward.add(new Rewrite(step.identity(), step.backward(), from, to));
      backward.add(new Rewrite(step.identity(), !step.backward(), to, from));
      sum = rest.plus(factor.times(fresh, budgetCheck), budgetCheck);
    }
    Collections.reverse(backward);
    programs.add(Program.of(forward));
    programs.add(Program.of(backward));
  }

  private Int2LongMap colours(NaturalPolynomial sum) {
    Int2LongMap colours = new Int2LongOpenHashMap();
    sum.terms().forEach((term, count) -> colours.put(monomials.number(term), count.longValue()));
    return colours;
  }

  public int count() {
    return sides.size();
  }

  /** The left side of an identity, or the right. */
  public NaturalPolynomial side(int identity, boolean right) {
    return sides.get(identity).get(right ? 1 : 0);
  }

  /** The identities that the proof of one uses. */
  public List<Integer> uses(int identity) {
    return identity < symbols
        ? List.of()
        : program(identity, false).rewrites.stream().map(Rewrite::identity).distinct().toList();
  }

  /** The first with these sides, or −1 if they are equal. */
  int between(NaturalPolynomial left, NaturalPolynomial right) {
    return left.equals(right) ? -1 : requireNonNull(numbers.get(List.of(left, right)));
  }

  private Program program(int identity, boolean backward) {
    return programs.get(2 * (identity - symbols) + (backward ? 1 : 0));
  }

  /** The element of the other side. With −1 for the identity, it is the same. */
  Element apply(
      int identity, boolean backward, Element element, Cases cases, BudgetCheck budgetCheck) {
    Element known = identity < 0 ? element : atOnce(identity, backward, element, cases);
    return known != null ? known : run(identity, backward, element, cases, budgetCheck);
  }

  private @Nullable Element atOnce(int identity, boolean backward, Element element, Cases cases) {
    if (identity >= symbols) {
      return cases.result(identity, backward, element);
    }
    return backward
        ? new Element(letters[identity], 0, cases.close(element))
        : cases.open(identity, element.factors[0]);
  }

  /** The same by the identity's own rewrites. It may use itself as deeply as the size. */
  public Element run(
      int identity, boolean backward, Element given, Cases cases, BudgetCheck budgetCheck) {
    Deque<Begun> waiting = new ArrayDeque<>();
    Element element = given;
    for (Begun begun = begin(program(identity, backward), 0, element);
        begun != null || !waiting.isEmpty(); ) {
      budgetCheck.after(1);
      if (begun == null) {
        begun = waiting.pop();
        Rewrite rewrite = begun.program.rewrites.get(begun.place);
        cases.note(rewrite.identity, rewrite.backward, begun.rest, element);
      } else {
        Rewrite rewrite = begun.program.rewrites.get(begun.place);
        Element known = atOnce(rewrite.identity, rewrite.backward, begun.rest, cases);
        if (known == null) {
          waiting.push(begun);
          element = begun.rest;
          begun = begin(program(rewrite.identity, rewrite.backward), 0, element);
          continue;
        }
        element = known;
      }
      element = begun.program.rewrites.get(begun.place).to.join(begun.factor, element);
      begun = begin(begun.program, begun.place + 1, element);
    }
    return element;
  }

  /** The first rewrite from a place on that takes an element, or null. */
  private static @Nullable Begun begin(Program program, int first, Element element) {
    IntList places = program.places.getOrDefault(element.term, IntList.of());
    for (int i = 0; i < places.size(); i++) {
      int place = places.getInt(i);
      Element[] parts = place < first ? null : program.rewrites.get(place).from.split(element);
      if (parts != null) {
        return new Begun(program, place, parts[0], parts[1]);
      }
    }
    return null;
  }
}
