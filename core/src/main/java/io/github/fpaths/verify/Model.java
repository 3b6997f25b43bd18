package io.github.fpaths.verify;

import io.github.fpaths.classes.Family;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A set as the paper defines it, beside the family that claims to implement it. */
final class Model<T extends Value> {
  /** The paper's letter for the set and its maps. */
  final String letter;

  final Family<T> family;
  private final Meter meter;
  private final BiConsumer<Integer, Consumer<T>> bruteForce;
  private final Function<T, List<Integer>> statistics;
  private final BinaryOperator<T> sum;
  private final Map<Integer, List<T>> members = new ConcurrentHashMap<>();

  Model(
      String letter,
      Family<T> family,
      Meter meter,
      BiConsumer<Integer, Consumer<T>> bruteForce,
      Function<T, List<Integer>> statistics,
      BinaryOperator<T> sum) {
    this.letter = letter;
    this.family = family;
    this.meter = meter;
    this.bruteForce = bruteForce;
    this.statistics = statistics;
    this.sum = sum;
  }

  /** The members that should have an F-path of length n, made on first use. */
  List<T> all(int n) {
    return members.computeIfAbsent(n, this::generate);
  }

  private List<T> generate(int n) {
    List<T> found = new ArrayList<>();
    bruteForce.accept(
        n + family.sizeOffset(),
        member -> {
          found.add(member);
          if (found.size() % Meter.BATCH == 0) {
            meter.add(n, Meter.BATCH);
          }
        });
    return found;
  }

  FPath phi(T member) {
    return family.toFPath(member);
  }

  T psi(FPath path) {
    return family.fromFPath(path);
  }

  /** What should equal (height, north, aone), computed on the object itself. */
  List<Integer> statistics(T member) {
    return statistics.apply(member);
  }

  /** The direct sum by the paper's definition. */
  T sum(T left, T right) {
    return sum.apply(left, right);
  }

  /** The sum of one or more, by halves so that it takes O(n log n). */
  T sum(List<T> summands) {
    int half = summands.size() / 2;
    return half == 0
        ? summands.get(0)
        : sum(sum(summands.subList(0, half)), sum(summands.subList(half, summands.size())));
  }

  /** Reads objects that spaces separate. */
  List<T> parse(String objects) {
    return Stream.of(objects.split(" ", -1)).map(family::parseValue).toList();
  }

  /** The test of a claim about every member from an F-path length on. */
  Consumer<Trial> forAll(int from, Consumer<T> assertion) {
    return trial -> {
      trial.lengths(from, n -> all(n).forEach(member -> trial.test(member, assertion)));
      trial.random(path -> trial.test(psi(path), assertion));
    };
  }

  /** The test of a claim about every two members, in the order of the size of their sum. */
  Consumer<Trial> forPairs(BiConsumer<T, T> assertion) {
    return trial -> {
      trial.lengths(1, n -> testPairs(trial, n, assertion));
      trial.random(path -> testPair(trial, psi(path), psi(trial.partner(path)), assertion));
    };
  }

  /** Both kinds of claim in one pass, so that a counterexample is the smallest to either. */
  Consumer<Trial> forAllAndPairs(Consumer<T> onMember, BiConsumer<T, T> onPair) {
    return trial -> {
      trial.lengths(
          0,
          n -> {
            all(n).forEach(member -> trial.test(member, onMember));
            testPairs(trial, n, onPair);
          });
      trial.random(
          path -> {
            trial.test(psi(path), onMember);
            testPair(trial, psi(path), psi(trial.partner(path)), onPair);
          });
    };
  }

  private void testPairs(Trial trial, int n, BiConsumer<T, T> assertion) {
    for (int i = 0; i < n; i++) {
      for (T left : all(i)) {
        all(n - 1 - i).forEach(right -> testPair(trial, left, right, assertion));
      }
    }
  }

  private void testPair(Trial trial, T left, T right, BiConsumer<T, T> assertion) {
    trial.test(new Pair<>(left, right), pair -> assertion.accept(left, right));
  }

  private record Pair<T>(T left, T right) {
    @Override
    public String toString() {
      return left + " and " + right;
    }
  }
}
