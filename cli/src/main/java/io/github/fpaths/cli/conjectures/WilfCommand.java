package io.github.fpaths.cli.conjectures;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.DistributionGroup;
import io.github.fpaths.avoidance.Kind;
import io.github.fpaths.avoidance.PatternSets;
import io.github.fpaths.avoidance.Wilf;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.LongRunOptions;
import io.github.fpaths.cli.options.SearchOptions;
import io.github.fpaths.paths.definition.PathNames;
import io.github.fpaths.proofs.WilfClassification;
import io.github.fpaths.proofs.WilfProofs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "wilf",
    description = {
      "Group classes by their counts, or by the distribution of a statistic, up to a size.",
      "Agreement is evidence of Wilf equivalence, not a proof; --prove looks for one."
    },
    footer = {
      "  fpaths wilf inv:101 inv:110 av:1-23-4 inv:100 --size 12",
      "  fpaths wilf av --length 4 --size 10",
      "  fpaths wilf dyck --length 4 --size 12",
      "  fpaths wilf inv --length 2 --size 10 --prove --format latex",
      "  fpaths wilf av --length 3 --by maj --size 8",
      "  fpaths wilf av --length 3 --by des --size 8 --prove",
      "  fpaths wilf inv --length 3 --patterns 2 --size 9 --format json"
    })
public final class WilfCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "CLASS",
      description =
          "The classes; or a kind alone, such as av, inv or dyck, with --length or --relations.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "N",
      required = true,
      order = 1,
      description = "Compare the counts up to this size.")
  String size = "";

  @Option(
      names = "--length",
      paramLabel = "L",
      order = 2,
      description =
          "Take all sets of classical patterns of this length; in paths, of so many steps in a"
              + " row.")
  @Nullable String length;

  @Option(
      names = "--patterns",
      paramLabel = "K",
      order = 3,
      description = "How many patterns each set has; the default is 1.")
  @Nullable String patterns;

  @Option(names = "--relations", order = 4, description = "Take all 343 triples of relations.")
  boolean relations;

  @Option(
      names = "--prove",
      order = 5,
      description = "Say which classes of each group are proved equal at every size, and how.")
  boolean prove;

  @Option(
      names = "--equations",
      order = 5,
      description =
          "With --prove, also prove the generating functions, as LaTeX and --certificate do.")
  boolean equations;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      order = 5,
      description = "With --prove, save all the proofs to this file, for prove --check.")
  @Nullable String certificate;

  @Option(
      names = "--by",
      paramLabel = "STAT",
      order = 6,
      description = "Group by the joint distribution of these statistics, such as inv or des,maj.")
  List<String> by = new ArrayList<>();

  @Option(
      names = "--by-symmetry",
      order = 7,
      description = "Arrange each group by symmetry class, as --by always does.")
  boolean bySymmetry;

  @Mixin SearchOptions search;

  @Mixin BudgetOptions limits;
  @Mixin LongRunOptions longRun;

  private final Map<String, CombinatorialClass<?>> byName = new HashMap<>();

  @Override
  public void run(Streams streams, Format format) {
    int last = Arguments.size(size);
    if (!prove && (equations || certificate != null)) {
      throw new InvalidInputException(
          (equations ? "--equations" : "--certificate") + " needs --prove");
    }
    if (!by.isEmpty() && (longRun.checkpoint != null || longRun.spark != null)) {
      throw new InvalidInputException("--by goes with neither --checkpoint nor --spark");
    }
    List<? extends CombinatorialClass<?>> classes = classes(streams);
    for (CombinatorialClass<?> set : classes) {
      streams.stopIfDue();
      byName.put(set.name(), set);
    }
    WilfPrinter printer =
        new WilfPrinter(streams.out(), format, group -> Wilf.bySymmetry(named(group)));
    longRun.run(
        limits,
        streams,
        budget -> {
          if (by.isEmpty()) {
            byCounts(classes, last, budget, streams, format, printer);
          } else {
            byDistributions(classes, last, budget, streams, format, printer);
          }
        });
  }

  private List<CombinatorialClass<?>> named(List<String> group) {
    return group.stream()
        .<CombinatorialClass<?>>map(name -> requireNonNull(byName.get(name)))
        .toList();
  }

  private void byCounts(
      List<? extends CombinatorialClass<?>> classes,
      int last,
      Budget budget,
      Streams streams,
      Format format,
      WilfPrinter printer) {
    AtomicReference<List<WilfGroup>> known = new AtomicReference<>(List.of());
    Consumer<String> saver = certificate == null ? null : streams.saver(certificate);
    WilfClassification proved = null;
    boolean finished = false;
    try {
      List<WilfGroup> groups = Wilf.classify(classes, last, budget, known::set);
      if (prove) {
        proved = WilfClassification.of(classes, groups, withEquations(format), forProofs(budget));
      }
      finished = true;
    } finally {
      // If a limit stops the work, the groups of the last finished size still hold.
      if (proved == null) {
        printer.printCounts(requireNonNull(known.get()), List.of(), false, bySymmetry, !finished);
      }
    }
    if (proved != null) {
      if (format != Format.LATEX) {
        printer.printCounts(
            proved.groups(), proved.proofs(), withEquations(format), bySymmetry, false);
      }
      finish(proved, saver, streams, format);
    }
  }

  private boolean withEquations(Format format) {
    return equations || certificate != null || format == Format.LATEX;
  }

  /** The rules are small, so they are found and solved here, with no checkpoint or cluster. */
  private static Budget forProofs(Budget budget) {
    return Budget.unlimited().withThreads(budget.threads()).withProgress(budget::report);
  }

  /** Writes the table in LaTeX, the certificate, and what was left undone. */
  private void finish(
      WilfClassification proved, @Nullable Consumer<String> saver, Streams streams, Format format) {
    List<WilfProofs> proofs = proved.proofs();
    if (format == Format.LATEX) {
      streams.out().write(proved.toLatex());
    }
    if (saver != null) {
      proved
          .certificate()
          .ifPresentOrElse(
              all -> save(all.toJson(), saver, streams),
              () -> streams.note("note: no certificate was written, as nothing was proved"));
    }
    search.list(
        proofs.stream().flatMap(group -> group.attempts().stream()).toList(),
        line -> remark(streams, format, line));
    if (proofs.stream().anyMatch(WilfProofs::ranOutOfTime)) {
      SearchOptions.interrupted("the search for proofs", limits, streams);
    }
  }

  private static void save(String proofs, Consumer<String> saver, Streams streams) {
    saver.accept(proofs);
    if (proofs.length() > CertificateFile.MAX_MEGABYTES << 20) {
      streams.note(
          "note: prove --check reads at most "
              + CertificateFile.MAX_MEGABYTES
              + " MB, and the certificate is larger; save the proofs of fewer classes at a time");
    }
  }

  private void byDistributions(
      List<? extends CombinatorialClass<?>> classes,
      int last,
      Budget budget,
      Streams streams,
      Format format,
      WilfPrinter printer) {
    AtomicReference<List<DistributionGroup>> known = new AtomicReference<>(List.of());
    Consumer<String> saver = certificate == null ? null : streams.saver(certificate);
    WilfClassification proved = null;
    boolean finished = false;
    try {
      List<DistributionGroup> groups =
          Wilf.classifyBy(classes, Arguments.items(by), last, budget, known::set);
      if (prove) {
        proved =
            WilfClassification.ofDistributions(
                classes, groups, withEquations(format), forProofs(budget));
      }
      finished = true;
    } finally {
      if (proved == null) {
        printer.printDistributions(requireNonNull(known.get()), List.of(), false, !finished);
      }
    }
    if (proved != null) {
      if (format != Format.LATEX) {
        printer.printDistributions(
            requireNonNull(known.get()), proved.proofs(), withEquations(format), false);
      }
      finish(proved, saver, streams, format);
    }
  }

  private List<? extends CombinatorialClass<?>> classes(Streams streams) {
    Kind<?> kind = names.size() == 1 ? Kind.named(names.get(0)).orElse(null) : null;
    if (kind == null && length == null && patterns == null && !relations) {
      return names.stream().<CombinatorialClass<?>>map(name -> parseClass(name, streams)).toList();
    }
    if (relations && kind != null && length == null && patterns == null) {
      return PatternSets.ofRelations(kind, limits.budget(streams));
    }
    boolean paths =
        names.size() == 1 && PathNames.begins(names.get(0)) && !names.get(0).contains(":");
    if (relations || length == null || (kind == null && !paths)) {
      throw new InvalidInputException(
          "give classes, or a kind such as 'av', 'inv' or 'dyck' with --length L [--patterns K], or"
              + " 'inv' with --relations");
    }
    int letters = (int) Arguments.inRange("--length", length, 1, Integer.MAX_VALUE);
    int count =
        patterns == null
            ? 1
            : (int) Arguments.inRange("--patterns", patterns, 1, Integer.MAX_VALUE);
    return kind == null
        ? PatternSets.ofPaths(names.get(0), letters, count, limits.budget(streams))
        : PatternSets.of(kind, letters, count, limits.budget(streams));
  }
}
