package io.github.fpaths.classes;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Progress;
import io.github.fpaths.Witness;
import io.github.fpaths.internal.Text;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.DerivedStatistics;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A set of objects, with finitely many of each size. Instances are immutable and safe to share
 * between threads. The library provides them all; the interface is for calling, not implementing.
 */
public interface CombinatorialClass<T extends Value> {
  /** The name, as commands take it. */
  String name();

  /**
   * What captions and messages call the class. It is the name, unless that could mislead: {@code
   * inv102} is I(101,102), and not {@code inv:102}. It reads back as a class with these members.
   */
  default String title() {
    return name();
  }

  /** What the members are, in a phrase. */
  String definition();

  /**
   * Reads an object of the members' type, which need not be a member.
   *
   * @throws InvalidInputException if the text is not a valid object
   */
  T parseValue(String text);

  /** Why the object is not a member, or nothing if it is one. */
  Optional<Witness> witness(T object);

  /** The same within a budget. A search for a pattern in a large object can take long. */
  default Optional<Witness> witness(T object, Budget budget) {
    return witness(object);
  }

  /** Whether the object is a member. */
  default boolean contains(T object) {
    return witness(object).isEmpty();
  }

  /**
   * Gives the object back if it is a member.
   *
   * @throws NotAMemberException if it is not
   */
  default T require(T object) {
    return require(object, Budget.unlimited());
  }

  /** The same within a budget. */
  default T require(T object, Budget budget) {
    Optional<Witness> witness = witness(object, budget);
    if (witness.isPresent()) {
      String reason = Text.echo(object.toString()) + " is not in " + title() + ": " + witness.get();
      throw new NotAMemberException(reason, 0, witness.get());
    }
    return object;
  }

  /**
   * Reads a member.
   *
   * @throws NotAMemberException if the text can be read, but breaks a rule
   * @throws InvalidInputException if it cannot be read
   */
  default T parse(String text) {
    return require(parseValue(text));
  }

  /** Every statistic of the members that has a name of its own. */
  List<Statistic<T>> statistics();

  /**
   * The statistic of this name, in any letter case. It may also be the occurrences of a pattern, as
   * in {@code occ(132)}; a sum or difference, as in {@code asc-des} or with the size, {@code
   * n-1-asc}; or a comparison such as {@code asc<=2}, which is 1 where it holds and 0 elsewhere.
   *
   * @throws InvalidInputException with the valid names, if there is none
   */
  default Statistic<T> statistic(String name) {
    for (Statistic<T> statistic : statistics()) {
      if (statistic.name().equalsIgnoreCase(name)) {
        return statistic;
      }
    }
    return DerivedStatistics.of(name, statistics(), parseValue("empty"));
  }

  /**
   * The value of each statistic on a member, in the order of {@link #statistics}, where defined.
   */
  default Map<String, Long> statisticsOf(T member) {
    require(member);
    Map<String, Long> values = new LinkedHashMap<>();
    for (Statistic<T> statistic : statistics()) {
      statistic.valueOn(member).ifPresent(value -> values.put(statistic.name(), value));
    }
    return Collections.unmodifiableMap(values);
  }

  /** The number of members of a size. */
  default BigInteger count(int size) {
    return count(size, Query.all()).total();
  }

  /** The answer to a query at one size. Size 0 is left out where a statistic is undefined on it. */
  default Distribution count(int size, Query query) {
    List<Distribution> answers = new ArrayList<>();
    count(size, size, query, Budget.unlimited(), answers::add);
    return answers.get(0);
  }

  /**
   * Gives the answer to a query at each size in {@code from..to}, in order, as soon as it is known.
   *
   * @param to the last size, or {@link Integer#MAX_VALUE} to go on until the budget or a limit ends
   *     it
   * @throws LimitExceededException if the work could not finish, or the budget runs out
   */
  void count(int from, int to, Query query, Budget budget, Consumer<Distribution> sink);

  /** The members of a size, in rank order. The stream is lazy, and splits for parallel use. */
  default Stream<T> list(int size) {
    return list(size, Map.of());
  }

  /** Those members of a size whose statistics have these values, in rank order. */
  Stream<T> list(int size, Map<String, Long> where);

  /** The same, until a budget runs out. */
  default Stream<T> list(int size, Map<String, Long> where, Budget budget) {
    return list(size, where).peek(member -> budget.report(new Progress(size, 0, 0, "objects")));
  }

  /** The number of members of the same size that come before this one. */
  default BigInteger rank(T member) {
    return rank(member, Budget.unlimited());
  }

  /** The same, with any table that it needs built within a budget. */
  BigInteger rank(T member, Budget budget);

  /** The member of a size that has this rank, counted from 0. */
  default T unrank(int size, BigInteger rank) {
    return unrank(size, rank, Budget.unlimited());
  }

  /** The same, with any table that it needs built within a budget. */
  T unrank(int size, BigInteger rank, Budget budget);

  /**
   * An exactly uniform member of a size. Only the generator's {@code nextLong} is used.
   *
   * @throws NoSuchElementException if there is none
   */
  default T sample(int size, RandomGenerator random) {
    return samples(size, Map.of(), random)
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException(title() + " has no object of size " + size));
  }

  /**
   * An endless stream of independent, exactly uniform members of a size whose statistics have these
   * values; or an empty stream, if there is no such member.
   */
  default Stream<T> samples(int size, Map<String, Long> where, RandomGenerator random) {
    return samples(size, where, random, Budget.unlimited());
  }

  /** The same, until a budget runs out. */
  Stream<T> samples(int size, Map<String, Long> where, RandomGenerator random, Budget budget);
}
