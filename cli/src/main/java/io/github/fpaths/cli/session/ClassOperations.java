package io.github.fpaths.cli.session;

import static io.github.fpaths.cli.io.Json.object;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Witness;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Family;
import io.github.fpaths.classes.Query;
import io.github.fpaths.cli.counting.SampleCommand;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.counting.Recount;
import io.github.fpaths.families.Families;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The requests on one class that must be quick, and so go straight to the library. Counts and ranks
 * are in hexadecimal, on whose digits Python has no limit.
 */
record ClassOperations<T extends Value>(CombinatorialClass<T> set, Call call) {
  private static final int HEX = 16;

  Object answer(String operation) {
    Request request = call.request;
    return switch (operation) {
      case "count" -> count();
      case "members" -> Cursor.answer(set, call);
      case "text" -> read().toString();
      case "member" -> Members.write(set.require(read(), call.budget()));
      case "witness" -> witness();
      case "statistics" -> statistics();
      case "rank" -> set.rank(read(), call.budget()).toString(HEX);
      case "unrank" ->
          Members.write(
              set.unrank(size(), new BigInteger(request.text("rank"), HEX), call.budget()));
      case "sample" -> sample();
      case "convert" ->
          Members.write(
              Classes.parseFamily(request.text("to")).fromFPath(((Family<T>) set).toFPath(read())));
      default -> throw new IllegalArgumentException(operation);
    };
  }

  Map<String, Object> describe() {
    return object(
        "name", set.name(),
        "definition", set.definition(),
        "sort", sort(),
        "statistics", set.statistics().stream().map(Statistic::name).toList());
  }

  /** What the members are, as far as Python and Sage must know. */
  private String sort() {
    T empty = set.parseValue("empty");
    if (empty instanceof Sequence) {
      return empty instanceof Permutation
          ? "permutation"
          : set.name().startsWith("rgf:") ? "partition" : "sequence";
    }
    return set.equals(Families.SCHRODER) || set.name().matches("(dyck|motzkin|schroder):.*")
        ? "path"
        : empty instanceof WeightedTree
            ? "tree"
            : empty instanceof DerivationTree ? "text" : "steps";
  }

  private T read() {
    return Members.read(set, call.request);
  }

  private int size() {
    return Arguments.size(call.request.text("size"));
  }

  /** For each of the {@code sizes}, which are ranges, a list of values with their counts. */
  private List<Object> count() {
    String method = call.request.textOrNull("method");
    Query query =
        Members.query(call)
            .using(
                method == null
                    ? CountMethod.AUTO
                    : Arguments.choice("method", method, List.of(CountMethod.values())));
    Budget budget = call.budget();
    List<Object> answers = new ArrayList<>();
    Consumer<Distribution> sink =
        one ->
            answers.add(
                query.statistics().isEmpty()
                    ? one.total().toString(HEX)
                    : one.counts().entrySet().stream()
                        .map(cell -> List.of(cell.getKey(), cell.getValue().toString(HEX)))
                        .toList());
    for (String sizes : call.request.texts("sizes")) {
      Arguments.Range range = Arguments.sizes(sizes);
      if (call.request.flag("confirm")) {
        Recount recount = Recount.of(set, query);
        recount.count(range.from(), range.to(), budget, sink);
        recount.confirm(budget).sentences().forEach(call::note);
      } else {
        set.count(range.from(), range.to(), query, budget, sink);
      }
    }
    return answers;
  }

  /** Empty for a member. */
  private Map<String, Object> witness() {
    Witness witness;
    try {
      witness = set.witness(read(), call.budget()).orElse(null);
    } catch (NotAMemberException e) {
      witness = e.witness();
    }
    return witness == null
        ? Map.of()
        : object(
            "description", witness.description(),
            "pattern", witness.pattern().orElse(""),
            "positions", witness.positions(),
            "values", witness.values());
  }

  /** Those in {@code by}, or else all; but none that is undefined on the member. */
  private Map<String, Long> statistics() {
    Budget budget = call.budget();
    T member = set.require(read(), budget);
    List<String> names = Members.query(call).statistics();
    if (names.isEmpty()) {
      return set.statisticsOf(member);
    }
    Map<String, Long> values = new LinkedHashMap<>();
    for (String name : names) {
      Statistic<T> statistic = set.statistic(name);
      statistic.valueOn(member, budget).ifPresent(value -> values.put(name, value));
    }
    return values;
  }

  private Object sample() {
    Map<String, Long> where = Members.query(call).conditions();
    return set.samples(
            size(), where, SampleCommand.generator(call.request.text("seed")), call.budget())
        .findFirst()
        .map(Members::write)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    set.title()
                        + " has no object of size "
                        + size()
                        + (where.isEmpty() ? "" : " that meets the conditions")));
  }
}
