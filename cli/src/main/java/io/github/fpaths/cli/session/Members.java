package io.github.fpaths.cli.session;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.internal.Text;
import io.github.fpaths.statistics.internal.StatisticNotes;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.List;

/** Members as they cross a session: a sequence as a list of numbers, and any other as its text. */
final class Members {
  private Members() {}

  static Object write(Value member) {
    return member instanceof Sequence sequence ? sequence.toArray() : member.toString();
  }

  /** The request's {@code object}. Unlike text, numbers mean just what they say. */
  static <T extends Value> T read(CombinatorialClass<T> set, Request request) {
    if (!(request.get("object") instanceof List<?> entries)) {
      return set.parseValue(request.text("object"));
    }
    // A comma at the end keeps a lone number whole.
    String text = entries.stream().map(entry -> entry + ",").collect(joining("", "(", ")"));
    T object = set.parseValue(entries.isEmpty() ? "empty" : text);
    int[] read = ((Sequence) object).toArray();
    for (int i = 0; i < entries.size(); i++) {
      if (read.length != entries.size() || read[i] != (Long) entries.get(i)) {
        throw new InvalidInputException(
            "the members of "
                + set.title()
                + " are not written as in "
                + Text.echo(entries.toString())
                + "; if you mean "
                + Text.echo(object.toString())
                + ", give that");
      }
    }
    return object;
  }

  /** The request's conditions, and the statistics that it asks for. */
  static Query query(Call call) {
    List<String> where = call.request.texts("where");
    Query query =
        Arguments.where(where).by(Arguments.items(call.request.texts("by")).toArray(String[]::new));
    StatisticNotes.onPatterns(where, call::note);
    StatisticNotes.onStatistics(query.statistics(), call::note);
    return query;
  }
}
