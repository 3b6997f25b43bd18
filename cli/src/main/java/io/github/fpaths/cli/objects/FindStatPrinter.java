package io.github.fpaths.cli.objects;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.input.ObjectInput;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.internal.Text;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;

/** Prints the values of statistics, with the objects as FindStat writes them. */
public final class FindStatPrinter {
  /** In one search: FINDSTAT_MAX_VALUES in Sage's interface to it. */
  private static final int MAX_VALUES = 1000;

  private final Streams streams;
  private final Function<Value, String> notation;
  private long values;
  private boolean noted;

  /** Says so if FindStat has no collection for the members of the class. */
  public FindStatPrinter(CombinatorialClass<?> set, Streams streams) {
    this.streams = streams;
    if (set.name().startsWith("rgf:")) {
      notation = object -> "{" + blocks((Sequence) object) + "}";
    } else if (set.name().startsWith("cay:")) {
      notation = object -> "[" + blocks((Sequence) object) + "]";
    } else {
      notation = FindStatPrinter::plain;
      if (!ObjectInput.hasPermutations(set)) {
        streams.note(
            "note: FindStat has no collection for these objects as they are written here; of ours,"
                + " it takes permutations, set partitions (rgf) and ordered set partitions (cay)");
      }
    }
  }

  /** Begins the values of one of several statistics. */
  public void heading(String statistic) {
    streams.out().line("# " + statistic);
    values = 0;
  }

  public void print(Value object, long value) {
    streams.out().line(notation.apply(object) + " => " + value);
    if (++values > MAX_VALUES && !noted) {
      noted = true;
      streams.note(
          "note: a search of FindStat takes at most "
              + Text.grouped(MAX_VALUES)
              + " values of a statistic, and there are more; give it those of the smallest"
              + " objects");
    }
  }

  private static String plain(Value object) {
    return object instanceof Sequence
        ? "[" + (object.size() == 0 ? "" : object) + "]"
        : object.toString();
  }

  /** Block k has the positions of the letter k, so 2,1,2 gives {2},{1,3}. */
  private static String blocks(Sequence word) {
    Map<Integer, StringJoiner> blocks = new TreeMap<>();
    int position = 0;
    for (int letter : word.toArray()) {
      blocks
          .computeIfAbsent(letter, k -> new StringJoiner(",", "{", "}"))
          .add(Integer.toString(++position));
    }
    return blocks.values().stream().map(StringJoiner::toString).collect(joining(","));
  }
}
