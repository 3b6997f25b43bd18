package io.github.fpaths.explorer.compare;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.explorer.classes.ObjectRoute;
import io.github.fpaths.explorer.common.Selection;
import io.github.fpaths.explorer.server.Faults;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.proofs.BijectionSearch;
import io.github.fpaths.proofs.internal.PaperMap;
import io.github.fpaths.statistics.internal.StatisticPairs;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A bijection between two classes, and its replay on one object. */
public final class ReplayRoutes {
  private static final int EXAMPLE_SIZE = 8;

  /**
   * What came of a search.
   *
   * @param kind "trees", "specification", "symmetry", "paper" or "none"
   * @param kept the statistics that correspond, as in {@code asc = des}
   * @param attempts what was tried, if none was found
   */
  record Finding(
      String kind,
      String summary,
      List<String> kept,
      List<String> attempts,
      @Nullable String proof,
      @Nullable String latex) {
    Finding(String summary, List<String> attempts) {
      this("none", summary, List.of(), attempts, null, null);
    }
  }

  /** Two classes, and the statistics to keep. */
  private record Request(ClassPair pair, List<Map.Entry<String, String>> keep) {
    static Request of(Parameters given) {
      ClassPair pair = ClassPair.of(given);
      String text = given.optional("keep");
      List<Map.Entry<String, String>> keep =
          text.isEmpty() || text.equalsIgnoreCase("any")
              ? List.of()
              : StatisticPairs.read("keep", text);
      pair.require(keep);
      return new Request(pair, keep);
    }

    /** The paper's bijection, if there is one and it is proved to keep these statistics. */
    Optional<Bijection<?, ?>> paper(List<Map.Entry<String, String>> pairs) {
      return Bijection.ofThePaper(pair.first(), pair.second(), pairs).map(map -> map);
    }

    /** No valid statistic holds an apostrophe. */
    String command() {
      return pair.command(
          "biject",
          "--show --time 10m"
              + (keep.isEmpty()
                  ? ""
                  : keep.stream().map(Object::toString).collect(joining(",", " --keep '", "'"))));
    }
  }

  private final Searches searches;

  public ReplayRoutes(Searches searches) {
    this.searches = searches;
  }

  public Jobs.Job find(Parameters given) {
    Request request = Request.of(given);
    return new Jobs.Job(
        request.command(), (budget, results) -> results.accept(find(request, budget)));
  }

  private Finding find(Request request, Budget budget) {
    Optional<Bijection<?, ?>> paper = request.paper(request.keep);
    if (paper.isPresent()) {
      return finding(paper.get());
    }
    BijectionSearch<?, ?> search = searches.of(request.pair, request.keep, budget);
    if (search.bijection().isPresent()) {
      return finding(search.bijection().get());
    }
    String instead =
        request
            .paper(List.of())
            .map(
                map ->
                    " The paper's bijection is not proved to keep these, but keeps "
                        + String.join(", ", equations(map.keptStatistics()))
                        + "; ask for any to replay it.")
            .orElse("");
    return new Finding(search.explanation().orElseThrow().meaning() + instead, search.attempts());
  }

  private static Finding finding(Bijection<?, ?> map) {
    String proved = "Proved for every size, and checked: ";
    String summary =
        switch (map.method()) {
          case PAPER ->
              "The bijection of "
                  + PaperMap.AUTHORS
                  + ": an object goes to its F-path, from which the image is built a step at a"
                  + " time.";
          case SYMMETRY ->
              proved + "by symmetry, each member goes to " + map.symmetry().orElseThrow() + ".";
          case TREES ->
              proved
                  + "an object is a path in its class's generating tree, and its image is the"
                  + " matching path in the other tree.";
          case SPECIFICATION ->
              proved
                  + "an object decomposes into a tree of a specification, from which its image is"
                  + " built.";
        };
    int shift = map.shift();
    return new Finding(
        map.method().name().toLowerCase(Locale.ROOT),
        summary
            + (shift == 0
                ? ""
                : " It "
                    + (shift > 0 ? "raises" : "lowers")
                    + " the size by "
                    + Math.abs(shift)
                    + "."),
        equations(map.keptStatistics()),
        List.of(),
        map.toString(),
        map.toLatex());
  }

  private static List<String> equations(List<Map.Entry<String, String>> pairs) {
    return pairs.stream().map(pair -> pair.getKey() + " = " + pair.getValue()).toList();
  }

  /**
   * For the {@code object}; or else the one with an {@code image}; or else a random member of a
   * {@code size}; or else an example.
   */
  public Jobs.Job replay(Parameters given) {
    Request request = Request.of(given);
    return new Jobs.Job(
        request.command(), (budget, results) -> results.accept(replay(request, given, budget)));
  }

  private Replay replay(Request request, Parameters given, Budget budget) {
    Bijection<?, ?> map =
        request
            .paper(request.keep)
            .or(() -> searches.of(request.pair, request.keep, budget).bijection())
            .orElseThrow(() -> new InvalidInputException("no bijection was found"));
    return replay(map, given, budget);
  }

  private static <S extends Value, T extends Value> Replay replay(
      Bijection<S, T> map, Parameters given, Budget budget) {
    S member =
        given.has("image")
            ? map.inverse().apply(typed(map.target(), given.name("image"), budget), budget)
            : member(map.source(), given, budget);
    return Replay.of(map, member, budget);
  }

  private static <T extends Value> T typed(CombinatorialClass<T> set, String text, Budget budget) {
    try {
      return set.require(ObjectRoute.read(set, text), budget);
    } catch (NotAMemberException e) {
      throw Faults.pictured(e, set, text, budget);
    }
  }

  private static <T extends Value> T member(
      CombinatorialClass<T> set, Parameters given, Budget budget) {
    if (given.has("object")) {
      return typed(set, given.object(), budget);
    }
    Selection<T> all = Selection.of(set, "");
    if (given.has("size")) {
      int size = given.integer("size", 1, ObjectRoute.MAX_SIZE);
      return set.samples(size, Map.of(), ThreadLocalRandom.current(), budget)
          .findFirst()
          .orElseThrow(() -> all.nothingAt(size));
    }
    // A finite class may end sooner, and a specification may begin later.
    for (int tried = 0; tried <= ObjectRoute.MAX_SIZE; tried++) {
      int size = tried <= EXAMPLE_SIZE ? EXAMPLE_SIZE - tried : tried;
      Optional<T> example =
          set.samples(size, Map.of(), new SplittableRandom(0), budget).findFirst();
      if (example.isPresent()) {
        return example.get();
      }
    }
    throw all.nothingAt(EXAMPLE_SIZE);
  }
}
