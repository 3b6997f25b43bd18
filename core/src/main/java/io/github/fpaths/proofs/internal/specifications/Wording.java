package io.github.fpaths.proofs.internal.specifications;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A short text of a draft. A symbol S = 1 + Q·S may be written SEQ(Q) wherever it stands, and one
 * that is not recursive as its sum. Any other has a name, and may stand for x times its series, or
 * for a higher power.
 */
final class Wording {
  /** What a further equation adds to the length. It is more than its text, to favour fewer. */
  private static final int NAME = 10 * FactoredSum.LETTER;

  private static final long START = 2L * FactoredSum.LETTER;
  private static final int SEQ = 2 * FactoredSum.LETTER;
  private static final int MAX_SCALED = 8;
  private static final int MAX_LENGTH = 1 << 20;

  private final GuardedSpecification draft;
  private final Set<Integer> inlined;

  /** By named symbol, the power of x that it is multiplied by. */
  private final Map<Integer, Integer> scales;

  /** By symbol, and −1 for the class: what it is, or for a sequence its part. */
  private final Map<Integer, FactoredSum> bodies;

  final int length;

  private Wording(
      GuardedSpecification draft,
      Set<Integer> inlined,
      Map<Integer, Integer> scales,
      Map<Integer, FactoredSum> bodies) {
    this.draft = draft;
    this.inlined = inlined;
    this.scales = scales;
    this.bodies = bodies;
    Map<Integer, Integer> lengths = new HashMap<>();
    // A class that is a symbol itself needs no line of its own.
    long total = body(-1).length(s -> length(s, lengths)) + (isSymbol() ? 0 : START);
    for (int symbol : draft.equations().keySet()) {
      total += inlined.contains(symbol) ? 0 : NAME + body(symbol).length(s -> length(s, lengths));
    }
    length = (int) Math.min(total, Integer.MAX_VALUE);
  }

  /** Takes the best single change for as long as one shortens the text. */
  static Wording of(GuardedSpecification draft, Effort effort) {
    Wording best = new Wording(draft.rescaled(), Set.of(), Map.of(), new HashMap<>());
    for (Wording before = null; before == null || best.length < before.length; ) {
      before = best;
      for (Wording next : before.changes()) {
        effort.spend(30L * next.length);
        best = next.length < best.length ? next : best;
      }
    }
    return best;
  }

  private List<Wording> changes() {
    List<Wording> changes = new ArrayList<>();
    for (int symbol : draft.equations().keySet()) {
      if (!inlined.contains(symbol) && !scales.containsKey(symbol)) {
        if (canInline(symbol)) {
          Set<Integer> more = new HashSet<>(inlined);
          more.add(symbol);
          Map<Integer, FactoredSum> others = new HashMap<>(bodies);
          others.remove(symbol);
          changes.add(new Wording(draft, more, scales, others));
        } else if (draft.equations().size() <= MAX_SCALED) {
          changes.addAll(scaled(symbol));
        }
      }
    }
    return changes;
  }

  /** By the highest power that every occurrence has. */
  private List<Wording> scaled(int symbol) {
    int scale = Integer.MAX_VALUE;
    List<Integer> owners = new ArrayList<>(draft.equations().keySet());
    owners.add(-1);
    for (int owner : owners) {
      for (Monomial term : sum(owner).terms().keySet()) {
        int degree = term.degree(symbol) - (owner == symbol ? 1 : 0);
        scale = degree > 0 ? Math.min(scale, term.weight / degree) : scale;
      }
    }
    if (scale == 0) {
      return List.of();
    }
    Map<Integer, Integer> more = new HashMap<>(scales);
    more.put(symbol, scale);
    return List.of(new Wording(draft, inlined, more, new HashMap<>()));
  }

  private boolean canInline(int symbol) {
    Set<Integer> seen = new HashSet<>();
    List<Integer> open = new ArrayList<>(part(symbol).symbols());
    while (!open.isEmpty()) {
      int next = open.remove(open.size() - 1);
      if (seen.add(next) && inlined.contains(next)) {
        open.addAll(part(next).symbols());
      }
    }
    return !seen.contains(symbol);
  }

  private boolean isSequence(int symbol) {
    Sum equation = draft.equation(symbol);
    return equation.degree(symbol) == 1
        && equation.filter(term -> term.degree(symbol) == 0).equals(Sum.ONE);
  }

  private Sum part(int symbol) {
    Sum equation = draft.equation(symbol);
    return isSequence(symbol) ? equation.over(Monomial.symbol(symbol)) : equation;
  }

  private Sum sum(int owner) {
    Sum sum =
        owner < 0
            ? draft.start().map(term -> term.marked(draft.order().marks))
            : inlined.contains(owner) ? part(owner) : draft.equation(owner);
    int own = owner < 0 ? draft.order().weight : scales.getOrDefault(owner, 0);
    return sum.map(term -> term.shifted(own - scale(term)));
  }

  private int scale(Monomial term) {
    return IntStream.range(0, term.degree()).map(i -> scales.getOrDefault(term.factor(i), 0)).sum();
  }

  private FactoredSum body(int owner) {
    return bodies.computeIfAbsent(
        owner, fresh -> FactoredSum.of(sum(owner), term -> term.weight + scale(term)));
  }

  private int length(int symbol, Map<Integer, Integer> known) {
    if (inlined.contains(symbol) && !known.containsKey(symbol)) {
      int inner = body(symbol).length(s -> length(s, known));
      known.put(
          symbol, Math.min(MAX_LENGTH, inner + (isSequence(symbol) ? SEQ : FactoredSum.LETTER)));
    }
    return known.getOrDefault(symbol, FactoredSum.LETTER);
  }

  private boolean isSymbol() {
    Sum start = sum(-1);
    return start.symbols().stream()
        .anyMatch(s -> !inlined.contains(s) && start.equals(Sum.symbol(s)));
  }

  /**
   * The name of its class. Symbols are called A, B, … as they are met. A mark may have a negative
   * exponent.
   */
  String text(IntFunction<String> marks) {
    List<Integer> named = new ArrayList<>();
    boolean alone = inlined.size() == draft.equations().size();
    String start = body(-1).text(marks, s -> factor(s, marks, named));
    List<String> items =
        new ArrayList<>(isSymbol() ? List.of() : List.of(alone ? "A = " + start : start));
    for (int i = 0; i < named.size(); i++) {
      items.add(name(i) + " = " + body(named.get(i)).text(marks, s -> factor(s, marks, named)));
    }
    return "spec(" + String.join("; ", items) + ")";
  }

  private String factor(int symbol, IntFunction<String> marks, List<Integer> named) {
    if (inlined.contains(symbol)) {
      return (isSequence(symbol) ? "SEQ(" : "(")
          + body(symbol).text(marks, s -> factor(s, marks, named))
          + ")";
    }
    if (!named.contains(symbol)) {
      named.add(symbol);
    }
    return name(named.indexOf(symbol));
  }

  private static String name(int number) {
    return (char) ('A' + number % 26) + (number < 26 ? "" : Integer.toString(number / 26));
  }
}
