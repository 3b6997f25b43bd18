package io.github.fpaths.cli.objects;

import io.github.fpaths.Budget;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.io.Table;
import io.github.fpaths.cli.options.ObjectsCommand;
import io.github.fpaths.values.Value;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Say whether objects are members, with a witness for those that are not.",
      "Exits with 1 if any is not."
    },
    footer = {"  fpaths check perm 312 35142", "  fpaths check inv102 0,1,0,2 --format json"})
public final class CheckCommand extends ObjectsCommand {
  @Parameters(index = "0", paramLabel = "CLASS", description = CLASS)
  String className;

  @Override
  public boolean mayReplaceInput(Format format) {
    return format != Format.TEXT;
  }

  @Override
  public void run(Streams streams, Format format) {
    check(parseClass(className, streams), streams, format);
  }

  private <T extends Value> void check(CombinatorialClass<T> set, Streams streams, Format format) {
    List<String> columns = List.of("object", "member", "witness", "pattern", "positions", "values");
    Budget budget = limit.budget(streams);
    try (Table table =
        format.rows(streams.out(), format == Format.LATEX ? columns.subList(0, 3) : columns)) {
      forEachObject(
          streams,
          set,
          text -> {
            Object object;
            Witness witness;
            try {
              T value = set.parseValue(text);
              object = value;
              witness = set.witness(value, budget).orElse(null);
            } catch (NotAMemberException e) {
              object = text.strip();
              witness = e.witness();
            }
            if (witness != null) {
              streams.raise(Exit.REFUTED);
            }
            if (format == Format.TEXT) {
              streams.out().line(witness == null ? "yes" : "no: " + witness);
            } else if (format == Format.LATEX) {
              table.row(object, witness == null, witness);
            } else if (witness == null) {
              table.row(object, true, null, null, null, null);
            } else {
              String pattern = witness.pattern().orElse(null);
              table.row(
                  object,
                  false,
                  witness.description(),
                  pattern,
                  witness.positions(),
                  witness.values().isEmpty() ? null : witness.values());
            }
          });
    }
  }
}
