package io.github.fpaths.engine.machines;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Lanes;
import io.github.fpaths.engine.constraints.PartialType;
import io.github.fpaths.engine.constraints.Residual;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.statistics.internal.DerivedStatistics;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A question for the engine: patterns, statistics and conditions, in one direction. Immutable. */
public final class Plan {
  /** Past this size, no class is counted in reasonable time. */
  private static final int MAX_SIZE = 2000;

  /** A statistic that grows faster has too many values for a count to be a polynomial in it. */
  private static final int MAX_DEGREE = 3;

  private static final int MAX_SIZE_AT_THAT_DEGREE = 500;

  /**
   * All that a plan is made from, in a form that can go to another machine. If it is {@code
   * general}, even its counts are by the {@link #machine}, with no {@link Ending}.
   */
  public record Recipe(
      Direction direction,
      List<String> basis,
      List<String> by,
      Map<String, Long> where,
      boolean lexicographic,
      boolean general)
      implements Serializable {
    public Plan plan() {
      return requireNonNull(
          of(
              direction,
              basis.stream().map(Pattern::parse).toList(),
              by,
              where,
              lexicographic,
              general));
    }
  }

  public final Recipe recipe;
  public final Direction direction;
  final ConstraintType.Table table;

  /** The mesh patterns, and those whose occurrences are counted. */
  final PartialType.Table partials;

  final Question question;

  /** One for each of the question's atoms. */
  final List<Tracker> trackers;

  /** The atom whose total is an exponent in the counts, not part of the state; or −1. */
  final int exponent;

  private final List<Pattern> basis;
  private final boolean oneSize;
  private final int maxSize;

  private Plan(Recipe recipe, List<Pattern> basis, Question question, List<Tracker> trackers) {
    this.recipe = recipe;
    this.basis = basis;
    this.direction = recipe.direction;
    this.question = question;
    this.trackers = trackers;
    List<Pattern> meshes =
        basis.stream().filter(pattern -> direction.image(pattern).isMesh()).toList();
    table =
        new ConstraintType.Table(
            residuals(basis.stream().filter(pattern -> !meshes.contains(pattern))),
            residuals(
                Stream.concat(meshes.stream(), question.atoms.stream().flatMap(Plan::counted))));
    partials = new PartialType.Table(table);
    meshes.forEach(mesh -> partials.add(direction.image(mesh), PartialType.FORBIDDEN));
    int widest = -1;
    for (int i = 0; i < trackers.size(); i++) {
      int atom = i;
      counted(question.atoms.get(i))
          .forEach(pattern -> partials.add(direction.image(pattern), atom));
      int degree = trackers.get(i).degree();
      if (question.unconditioned[i]
          && degree <= MAX_DEGREE
          && (widest < 0 || degree > trackers.get(widest).degree())) {
        widest = i;
      }
    }
    this.exponent = widest;
    this.oneSize = recipe.lexicographic || needs(Tracker.Need.ONE_SIZE);
    if (direction.slots(1) > Lanes.maxSize(table.lanes)) {
      throw new LimitExceededException(
          "with patterns this long, the limit on the number of letters is "
              + Lanes.maxSize(table.lanes));
    }
    this.maxSize = findMaxSize();
  }

  /** The patterns that the machine's own objects avoid. */
  public List<Pattern> images() {
    return basis.stream().map(direction::image).toList();
  }

  private List<Residual> residuals(Stream<Pattern> patterns) {
    return patterns.map(direction::image).map(direction::residual).toList();
  }

  private static Stream<Pattern> counted(String atom) {
    return Stream.ofNullable(DerivedStatistics.counted(atom)).flatMap(List::stream);
  }

  /**
   * A plan for each of these directions in which everything is tracked, less those that repeat
   * another.
   */
  public static List<Plan> all(
      List<Direction> directions, List<Pattern> basis, List<String> by, Map<String, Long> where) {
    List<Plan> plans = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (Direction direction : directions) {
      Plan plan = of(direction, basis, by, where, false, false);
      if (plan != null
          && (!by.isEmpty() || !where.isEmpty() || seen.add(direction.statesOf(basis)))) {
        plans.add(plan);
      }
    }
    return plans;
  }

  /**
   * The plan whose moves are in lexicographic order, or null if a condition is not tracked in it.
   */
  public static @Nullable Plan lexicographic(
      Direction direction, List<Pattern> basis, Map<String, Long> where) {
    return of(direction, basis, List.of(), where, true, true);
  }

  private static @Nullable Plan of(
      Direction direction,
      List<Pattern> basis,
      List<String> by,
      Map<String, Long> where,
      boolean lexicographic,
      boolean general) {
    Question question = new Question(by, where);
    List<Pattern> counted = question.atoms.stream().flatMap(Plan::counted).toList();
    List<Tracker> trackers =
        question.atoms.stream()
            .map(atom -> tracker(direction, atom))
            .filter(Objects::nonNull)
            .toList();
    if (trackers.size() < question.atoms.size()
        || !direction.supports(Stream.concat(basis.stream(), counted.stream()).toList())) {
      return null;
    }
    List<String> spelt = basis.stream().map(Pattern::toString).toList();
    return new Plan(
        new Recipe(direction, spelt, List.copyOf(by), Map.copyOf(where), lexicographic, general),
        basis,
        question,
        trackers);
  }

  private static @Nullable Tracker tracker(Direction direction, String atom) {
    List<Pattern> patterns = DerivedStatistics.counted(atom);
    if (patterns == null) {
      return direction.tracker(atom);
    }
    int runs = 1;
    for (Pattern pattern : patterns) {
      runs =
          (int)
              IntStream.rangeClosed(1, pattern.length())
                  .filter(i -> !pattern.isAdjacent(i))
                  .count();
    }
    return direction.countsOccurrences() ? Tracker.occurrences(runs) : null;
  }

  /** Whether the direction or a statistic needs this. */
  public boolean needs(Tracker.Need need) {
    return direction.needs().contains(need)
        || trackers.stream().anyMatch(tracker -> tracker.needs().contains(need));
  }

  /** Whether a run counts its own size alone, and not the smaller ones on its way. */
  public boolean isForOneSize() {
    return oneSize;
  }

  /** The largest size whose states can be packed, and whose statistics cannot overflow. */
  public int maxSize() {
    return maxSize;
  }

  private int findMaxSize() {
    boolean cubic = exponent >= 0 && trackers.get(exponent).degree() == MAX_DEGREE;
    int most = needs(Tracker.Need.VALUE_BITS) ? 60 : cubic ? MAX_SIZE_AT_THAT_DEGREE : MAX_SIZE;
    int size = Math.min(most, Lanes.maxSize(table.lanes));
    while (!totalsFit(size)) {
      size--;
    }
    return size;
  }

  private boolean totalsFit(int size) {
    return question.fits(atom -> trackers.get(atom).bound().applyAsLong(size));
  }

  /** A machine for a size in 1..{@link #maxSize}. */
  public Machine machine(int size) {
    return direction.machine(this, size);
  }

  /** The fastest machine for a count level by level. */
  public Machine countingMachine(int size) {
    return recipe.general ? machine(size) : direction.countingMachine(this, size);
  }

  /**
   * This plan, with a {@link #countingMachine} that is its {@link #machine} and makes every level.
   */
  public Plan general() {
    return new Plan(
        new Recipe(direction, recipe.basis, recipe.by, recipe.where, recipe.lexicographic, true),
        basis,
        question,
        trackers);
  }

  /** The ways of growing without a size that can follow all the patterns and statistics. */
  public List<Steps> steps() {
    if (table.lanes > Steps.MAX_LANES
        || question.atoms.stream().flatMap(Plan::counted).findAny().isPresent()) {
      return List.of();
    }
    return direction.steps(this).stream()
        .filter(
            steps ->
                Arrays.stream(steps.trackers)
                    .flatMap(tracker -> tracker.needs().stream())
                    .allMatch(steps::offers))
        .toList();
  }

  /** The names of the statistics that the answer depends on. */
  public List<String> atoms() {
    return question.atoms;
  }

  /** The largest value of each statistic that the answer depends on. */
  public long[] bounds(int size) {
    return trackers.stream().mapToLong(tracker -> tracker.bound().applyAsLong(size)).toArray();
  }

  /**
   * The values to count by at a size where those statistics have these totals; null if a condition
   * fails.
   */
  public @Nullable List<Long> valuesAt(int size, long[] totals) {
    return question.admits(size, totals) ? question.values(size, totals) : null;
  }

  /** The number of coefficients in a count. */
  public int coefficients(int size) {
    return exponent < 0 ? 1 : (int) trackers.get(exponent).bound().applyAsLong(size) + 1;
  }
}
