package io.github.fpaths.cli.theorems;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Json;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.SearchOptions;
import io.github.fpaths.proofs.SpecificationProof;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "spec",
    description = {
      "Derive a short context-free specification of a class, and check it for every size.",
      "It says whether that is proved as a bijection or as series. Exits with 1 if it finds none."
          + " It stops after 60 s unless --time is given."
    },
    footer = {
      "  fpaths spec av:2341,2431,3241",
      "  fpaths spec dyck:udu --format latex",
      "  fpaths spec inv:021 --by asc --certificate proof.json"
    })
public final class SpecCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "CLASS", description = "Any class.")
  String className;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      order = 1,
      description = "Also save the proof to this file, for prove --check.")
  @Nullable String certificate;

  @Option(
      names = "--by",
      paramLabel = "STAT",
      order = 2,
      description = "Mark up to three statistics, with t, u and v.")
  List<String> by = new ArrayList<>();

  @Mixin SearchOptions search;
  @Mixin BudgetOptions limits;

  @Override
  public List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.LATEX);
  }

  @Override
  public void run(Streams streams, Format format) {
    CombinatorialClass<?> set = parseClass(className, streams);
    Consumer<String> saver = certificate == null ? null : streams.saver(certificate);
    SpecificationProof proof =
        SpecificationProof.of(
            set, Arguments.items(by), limits.budget(streams, BudgetOptions.FOR_PROOFS));
    streams.found(proof);
    if (format == Format.JSON) {
      Json.print(ProofJson.of(proof), streams.out());
    } else {
      streams.out().write(format == Format.LATEX ? proof.toLatex() : proof.toString());
    }
    search.list(proof.attempts(), line -> remark(streams, format, line));
    if (saver != null) {
      proof
          .certificate()
          .ifPresentOrElse(
              found -> saver.accept(found.toJson()),
              () -> streams.note("note: no certificate was written, as nothing was proved"));
    }
    if (proof.ranOutOfTime()) {
      SearchOptions.interrupted("the search for a specification", limits, streams);
    }
    streams.raise(proof.specification().isPresent() ? Exit.DONE : Exit.NO);
  }
}
