package io.github.fpaths.cli.theorems;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Json;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.SearchOptions;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.DistributionProof;
import io.github.fpaths.proofs.EquationProof;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.ProofCertificate;
import io.github.fpaths.statistics.internal.StatisticNotes;
import io.github.fpaths.statistics.internal.StatisticPairs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description = {
      "Prove a class's generating function, or that two classes are equinumerous.",
      "Exits with 1 if they differ, or if it finds no proof. It stops after 60 s unless --time is"
          + " given."
    },
    footer = {
      "  fpaths prove inv:021 --certificate proof.json",
      "  fpaths prove --check proof.json",
      "  fpaths prove dyck:udu",
      "  fpaths prove av:132 --by des",
      "  fpaths prove av:2413,3142 inv:021 --keep des=asc",
      "  fpaths prove inv:101,102 inv:101,021 --format latex"
    })
public final class ProveCommand extends BaseCommand {
  private static final String SOLVING = "the search for a closed form and asymptotics";

  @Parameters(arity = "0..2", paramLabel = "CLASS", description = "One class, or two.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      order = 1,
      description = "Also save the proof to this file, for --check.")
  @Nullable String certificate;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      order = 2,
      description =
          "Check a saved proof from the definitions on, with no search. - is standard input.")
  @Nullable String check;

  @Option(
      names = "--by",
      paramLabel = "STAT",
      order = 3,
      description = "With one class: mark up to three statistics, such as des or asc,zeros.")
  List<String> by = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "S=T,...",
      order = 4,
      description =
          "With two classes: compare the joint distributions of these statistics, as in des=asc.")
  @Nullable String keep;

  @Option(
      names = "--shift",
      paramLabel = "K",
      order = 5,
      description = "With two classes: set size n of the first against size n + K of the second.")
  @Nullable String shift;

  @Mixin SearchOptions search;

  @Mixin BudgetOptions limits;

  @Override
  public List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.LATEX);
  }

  @Override
  public void run(Streams streams, Format format) {
    if (check != null
        ? !names.isEmpty() || certificate != null
        : names.isEmpty() || names.size() > 2) {
      throw new InvalidInputException(
          names.size() > 2
              ? "prove takes one class or two; for more, use wilf with --prove"
              : "give one class or two, or else --check FILE alone");
    }
    if ((keep != null || shift != null) && names.size() != 2) {
      throw new InvalidInputException(
          "--keep and --shift compare two classes; for the statistics of one, use --by");
    }
    if (!by.isEmpty() && names.size() != 1) {
      throw new InvalidInputException(
          "--by goes with one class; to compare statistics on two, use --keep");
    }
    if (check != null) {
      check(check, streams, format);
      return;
    }
    List<CombinatorialClass<?>> classes =
        names.stream().<CombinatorialClass<?>>map(name -> parseClass(name, streams)).toList();
    Consumer<String> saver = certificate == null ? null : streams.saver(certificate);
    Budget budget = limits.budget(streams, BudgetOptions.FOR_PROOFS);
    if (!by.isEmpty()) {
      List<String> statistics = Arguments.items(by);
      StatisticNotes.onStatistics(statistics, note -> streams.note("note: " + note));
      DistributionProof proof =
          DistributionProof.of(classes.get(0), statistics, budget).withConsequences(budget);
      Optional<Solution> solved = Optional.of(Solution.NONE);
      streams.found(proof);
      print(
          streams,
          format,
          solved,
          () -> ProofJson.of(proof),
          none -> proof.toLatex(budget),
          none -> proof.toString());
      list(proof.equation().isEmpty() ? proof.attempts() : List.of(), streams, format);
      finish(proof.certificate(), saver, proof.ranOutOfTime(), solved, streams);
    } else if (classes.size() == 1) {
      EquationProof proof = EquationProof.of(classes.get(0), budget);
      Optional<Solution> solved = solve(proof.equation(), budget);
      streams.found(proof, solved.orElse(Solution.NONE));
      print(
          streams,
          format,
          solved,
          () -> ProofJson.of(proof, solved),
          solution -> proof.toLatex(solution, budget),
          proof::toString);
      list(proof.equation().isEmpty() ? proof.attempts() : List.of(), streams, format);
      finish(proof.certificate(), saver, proof.ranOutOfTime(), solved, streams);
    } else {
      EquivalenceProof proof =
          EquivalenceProof.of(
              classes.get(0),
              classes.get(1),
              keep == null ? List.of() : StatisticPairs.read("--keep", keep),
              shift == null ? 0 : Arguments.shift(shift),
              budget);
      Optional<Solution> solved = solve(proof.equation(), budget);
      streams.found(proof, solved.orElse(Solution.NONE));
      print(
          streams,
          format,
          solved,
          () -> ProofJson.of(proof, solved),
          solution -> proof.toLatex(solution, budget),
          proof::toString);
      list(proof.attempts(), streams, format);
      if (proof.verdict() == EquivalenceProof.Verdict.DIFFERENT) {
        streams.raise(Exit.REFUTED);
      }
      if (shift == null) {
        proof.suggestedShift().ifPresent(by -> SearchOptions.suggestShift(by, streams));
      }
      finish(proof.certificate(), saver, proof.ranOutOfTime(), solved, streams);
    }
  }

  /** What follows from the equation, if there is one. It is empty only if the time runs out. */
  private static Optional<Solution> solve(Optional<AlgebraicEquation> equation, Budget budget) {
    try {
      return Optional.of(equation.map(proved -> proved.solution(budget)).orElse(Solution.NONE));
    } catch (OutOfTimeException e) {
      return Optional.empty();
    }
  }

  private void list(List<String> attempts, Streams streams, Format format) {
    search.list(attempts, line -> remark(streams, format, line));
  }

  private static void print(
      Streams streams,
      Format format,
      Optional<Solution> solved,
      Supplier<Map<String, Object>> json,
      Function<Solution, String> latex,
      Function<Solution, String> text) {
    if (format == Format.JSON) {
      Json.print(json.get(), streams.out());
    } else {
      streams
          .out()
          .write((format == Format.LATEX ? latex : text).apply(solved.orElse(Solution.NONE)));
    }
  }

  private void finish(
      Optional<ProofCertificate> proof,
      @Nullable Consumer<String> saver,
      boolean outOfTime,
      Optional<Solution> solved,
      Streams streams) {
    if (saver != null && proof.isPresent()) {
      saver.accept(proof.get().toJson());
    } else if (saver != null) {
      streams.note(
          "note: no certificate was written; there is one only for a proved equation or equality");
    }
    if (outOfTime || solved.isEmpty()) {
      SearchOptions.interrupted(outOfTime ? "the search for a proof" : SOLVING, limits, streams);
    }
    streams.raise(proof.isPresent() ? Exit.DONE : Exit.NO);
  }

  private void check(String file, Streams streams, Format format) {
    if (format == Format.LATEX) {
      throw new InvalidInputException("--check prints text or json");
    }
    Budget budget = limits.budget(streams, BudgetOptions.FOR_PROOFS);
    List<ProofCertificate.Theorem> results;
    try {
      results = read(file, streams).checkEach(budget);
    } catch (OutOfTimeException e) {
      if (format == Format.JSON) {
        Json.print(ProofJson.ofInterruptedCheck(), streams.out());
      }
      SearchOptions.interrupted("the check", limits, streams);
      return;
    }
    results.forEach(result -> report(result, budget, streams, format));
  }

  private void report(
      ProofCertificate.Theorem theorem, Budget budget, Streams streams, Format format) {
    ProofCertificate.Check result = theorem.check();
    if (result.holds()) {
      result.classes().forEach(name -> noteMarks(name, streams));
    }
    if (format == Format.JSON) {
      Optional<Solution> solved = solve(result.equation(), budget);
      Json.print(ProofJson.of(theorem, solved), streams.out());
      if (solved.isEmpty()) {
        SearchOptions.interrupted(SOLVING, limits, streams);
      }
    } else {
      streams.out().line((result.holds() ? "proved: " : "not proved: ") + result.report());
    }
    streams.raise(result.holds() ? Exit.DONE : Exit.REFUTED);
  }

  /** The reader of a theorem may take a mark such as tx for a product, just as its writer may. */
  private static void noteMarks(String name, Streams streams) {
    try {
      if (name.startsWith("spec(")) {
        parseClass(name, streams);
      }
    } catch (InvalidInputException | LimitExceededException e) {
      streams.note("note: only the checker takes this specification: " + e.getMessage());
    }
  }

  private static ProofCertificate read(String file, Streams streams) {
    String place = file.equals("-") ? "standard input" : Text.quote(file);
    try (InputStream in = file.equals("-") ? streams.in() : Files.newInputStream(Path.of(file))) {
      return ProofCertificate.read(in);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("cannot check " + place + ": " + e.getMessage());
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException("cannot read " + place + ": " + Text.cause(e));
    }
  }
}
