package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.statistics.Marks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Walks a checked rule node by node. */
final class RuleWalker {
  /** How a future ends: in an exit with labels, having opened so many slots and gained marks. */
  private record End(int exit, List<Integer> labels, int opened, Marks marks) {}

  private final CheckedRule rule;
  private final Map<List<Object>, Map<End, Long>> known = new HashMap<>();

  RuleWalker(CheckedRule rule) {
    this.rule = rule;
  }

  List<BigInteger> counts(int last) {
    long[] counts = new long[last + 1];
    distribution(last).forEach((key, count) -> counts[key.get(0).intValue()] += count);
    return IntStream.rangeClosed(0, last).mapToObj(n -> BigInteger.valueOf(counts[n])).toList();
  }

  /** A key is a size, and then the value of each statistic. */
  Map<List<Long>, Long> distribution(int last) {
    Map<List<Long>, Long> all = new HashMap<>();
    if (rule.empty() != null) {
      all.put(key(0, rule.empty()), 1L);
    }
    for (int n = 0; n <= last; n++) {
      for (var each : onward(List.of(rule.root()), List.of(), n).entrySet()) {
        all.merge(key(n, each.getKey().marks), each.getValue(), Long::sum);
      }
    }
    return all;
  }

  private List<Long> key(int size, Marks marks) {
    return IntStream.range(-1, rule.statistics().size())
        .mapToObj(i -> (long) (i < 0 ? size : marks.get(i)))
        .toList();
  }

  private Map<End, Long> futures(int number, List<Integer> labels, int weight) {
    List<Object> key = List.of(number, labels, weight);
    if (!known.containsKey(key)) {
      CheckedRule.Shape shape = rule.shapes().get(number);
      Map<End, Long> ends = onward(shape.moves(), labels, weight);
      for (Move stop : weight == 0 ? shape.stops() : List.<Move>of()) {
        for (Move.Child left : children(stop, labels)) {
          ends.merge(new End(stop.to(), left.labels(), 0, left.marks()), 1L, Long::sum);
        }
      }
      known.put(key, shape.call() == null ? ends : called(shape.call(), labels, weight));
    }
    return known.get(key);
  }

  private Map<End, Long> called(CheckedRule.Call call, List<Integer> labels, int weight) {
    List<Integer> frozen =
        IntStream.range(0, labels.size())
            .mapToObj(i -> call.frame().sources(-1).contains(i) ? labels.get(i) : 0)
            .toList();
    Map<End, Long> ends = new HashMap<>();
    for (int first = 0; first <= weight; first++) {
      for (var inner : onward(List.of(call.frame()), labels, first).entrySet()) {
        End end = inner.getKey();
        for (Move back : call.returns().get(end.exit)) {
          List<Integer> given = new ArrayList<>(frozen);
          given.addAll(end.labels);
          given.addAll(back.from().size() > given.size() ? List.of(end.opened) : List.of());
          add(
              onward(List.of(back), given, weight - first),
              inner.getValue(),
              end.opened,
              end.marks,
              ends);
        }
      }
    }
    return ends;
  }

  private Map<End, Long> onward(List<Move> moves, List<Integer> labels, int weight) {
    Map<End, Long> ends = new HashMap<>();
    for (Move move : moves) {
      for (Move.Child child :
          move.weight() > weight ? List.<Move.Child>of() : children(move, labels)) {
        add(
            futures(move.to(), child.labels(), weight - move.weight()),
            1,
            move.opens(),
            child.marks(),
            ends);
      }
    }
    return ends;
  }

  /** A whole object has no caller to tell what it opened. */
  private static void add(
      Map<End, Long> some, long times, int opened, Marks marks, Map<End, Long> all) {
    some.forEach(
        (end, count) ->
            all.merge(
                new End(
                    end.exit,
                    end.labels,
                    end.exit == Move.WHOLE ? 0 : end.opened + opened,
                    end.marks.plus(marks)),
                times * count,
                Long::sum));
  }

  private static List<Move.Child> children(Move move, List<Integer> labels) {
    List<Move.Child> found = new ArrayList<>();
    choose(move, 0, move.from(), new Move.Child(move.into(), move.marks()), labels, found);
    return found;
  }

  private static void choose(
      Move move,
      int next,
      List<Integer> from,
      Move.Child child,
      List<Integer> labels,
      List<Move.Child> found) {
    if (next == move.periods().size()) {
      found.addAll(from.equals(labels) ? List.of(child) : List.of());
      return;
    }
    Move.Period period = move.periods().get(next);
    for (int t = 0; from.get(period.from()) + t <= labels.get(period.from()); t++) {
      choose(
          move,
          next + 1,
          raised(from, period.from(), t),
          new Move.Child(
              raised(child.labels(), period.into(), t),
              child.marks().plus(period.marks().times(t))),
          labels,
          found);
    }
  }

  private static List<Integer> raised(List<Integer> list, int at, int by) {
    return IntStream.range(0, list.size()).mapToObj(i -> list.get(i) + (i == at ? by : 0)).toList();
  }
}
