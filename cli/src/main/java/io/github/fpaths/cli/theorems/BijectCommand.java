package io.github.fpaths.cli.theorems;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.input.ObjectInput;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Json;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.io.Table;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.PictureOptions;
import io.github.fpaths.cli.options.PlotOptions;
import io.github.fpaths.cli.options.SearchOptions;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.proofs.BijectionSearch;
import io.github.fpaths.statistics.internal.StatisticPairs;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "biject",
    description = {
      "Find a bijection between two classes, prove it for all sizes, and apply it.",
      "With the classes exchanged, it is the inverse. Between two of the seven families it is the"
          + " paper's. Exits with 1 if it finds none."
    },
    footer = {
      "  fpaths biject av:1234,1243 inv:021 3,1,4,2",
      "  fpaths biject inv:201 inv:210 --keep plateaus=plateaus --show",
      "  fpaths biject dyck:udu motzkin:all --shift -1 --show",
      "  fpaths biject av:123 av:132 35142 --plot"
    })
public final class BijectCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "CLASS", description = "The class to map from.")
  String from;

  @Parameters(index = "1", paramLabel = "TARGET", description = "The class to map onto.")
  String to;

  @Parameters(
      index = "2..*",
      paramLabel = "OBJECT",
      description = "The objects. With none, one a line is read from --input or standard input.")
  List<String> objects = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "STAT=STAT,...",
      order = 1,
      description = "Demand that each first statistic of an object be the second of its image.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--shift",
      paramLabel = "K",
      order = 2,
      description = "Map size n to size n + K. Two of the seven families need none.")
  @Nullable String shift;

  @Option(
      names = "--search",
      order = 3,
      description = "Use nothing of the paper, also between two of the seven families.")
  boolean searching;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      order = 5,
      description = "Also save the proof to this file, for prove --check.")
  @Nullable String certificate;

  @Option(
      names = "--show",
      order = 4,
      description = "Print the bijection, its statistics and its proof, and read no objects.")
  boolean show;

  @Mixin ObjectInput input;
  @Mixin SearchOptions failure;

  @Mixin BudgetOptions limits;
  @Mixin PlotOptions picture = new PlotOptions("Draw one object beside its image.");

  @Override
  public PictureOptions picture() {
    return picture;
  }

  @Override
  public boolean mayReplaceInput(Format format) {
    return true;
  }

  @Override
  public void run(Streams streams, Format format) {
    boolean drawn = picture.wanted(format);
    if (show && (drawn || format == Format.CSV || !objects.isEmpty() || input.isGiven())) {
      throw new InvalidInputException(
          "--show prints the bijection as text, json or latex, and takes no object");
    }
    biject(parseClass(from, streams), parseClass(to, streams), drawn, streams, format);
  }

  private <S extends Value, T extends Value> void biject(
      CombinatorialClass<S> source,
      CombinatorialClass<T> target,
      boolean drawn,
      Streams streams,
      Format format) {
    // The usual time is for the search alone, since objects may come for as long as the user likes.
    Budget budget = limits.budget(streams);
    Consumer<String> saver = certificate == null ? null : streams.saver(certificate);
    Bijection<S, T> bijection = ofThePaper(source, target, streams);
    if (bijection == null) {
      bijection = search(source, target, streams, format);
    }
    if (saver != null) {
      save(bijection, saver, streams);
    }
    if (bijection == null) {
      return;
    }
    streams.found(bijection);
    if (!show) {
      try {
        if (drawn) {
          draw(bijection, budget, streams, format);
        } else {
          apply(bijection, budget, streams, format);
        }
      } catch (OutOfTimeException e) {
        SearchOptions.interrupted("the mapping of the objects", limits, streams);
      }
    } else if (format == Format.JSON) {
      Json.print(ProofJson.of(bijection), streams.out());
    } else {
      streams.out().write(format == Format.LATEX ? bijection.toLatex() : bijection.toString());
    }
  }

  /** Null if it is not the one to use, as between two classes that are named by their patterns. */
  private <S extends Value, T extends Value> @Nullable Bijection<S, T> ofThePaper(
      CombinatorialClass<S> source, CombinatorialClass<T> target, Streams streams) {
    if (searching
        || (source instanceof PatternClass && target instanceof PatternClass)
        || Bijection.ofThePaper(source, target, List.of())
            .filter(paper -> shift == null || Arguments.shift(shift) == paper.shift())
            .isEmpty()) {
      return null;
    }
    Bijection<S, T> paper = Bijection.ofThePaper(source, target, pairs()).orElse(null);
    streams.note(
        paper == null
            ? "note: the paper does not prove that its bijection keeps these, so another is sought"
            : "note: this is the paper's bijection; --search finds one from the definitions alone");
    return paper;
  }

  /** Null if there is none, which it has then reported. */
  private <S extends Value, T extends Value> @Nullable Bijection<S, T> search(
      CombinatorialClass<S> source, CombinatorialClass<T> target, Streams streams, Format format) {
    boolean inJson = show && format == Format.JSON;
    Budget budget = limits.budget(streams, BudgetOptions.FOR_PROOFS);
    BijectionSearch<S, T> search;
    try {
      search =
          shift == null
              ? BijectionSearch.of(source, target, pairs(), budget)
              : BijectionSearch.of(source, target, pairs(), Arguments.shift(shift), budget);
    } catch (OutOfTimeException e) {
      if (inJson) {
        Json.print(ProofJson.ofInterruptedSearch(source.title(), target.title()), streams.out());
      }
      SearchOptions.interrupted("the search for a bijection", limits, streams);
      return null;
    }
    if (search.bijection().isEmpty()) {
      if (inJson) {
        Json.print(ProofJson.ofFailure(source.title(), target.title(), search), streams.out());
      }
      failure.explain(search.explanation().orElseThrow(), search.attempts(), streams::note);
      if (shift == null) {
        search.suggestedShift().ifPresent(by -> SearchOptions.suggestShift(by, streams));
      }
      streams.raise(Exit.NO);
    }
    return search.bijection().orElse(null);
  }

  private static void save(
      @Nullable Bijection<?, ?> bijection, Consumer<String> saver, Streams streams) {
    String reason =
        bijection == null
            ? "nothing was proved"
            : "the paper's bijection has none; one from --search has";
    Optional.ofNullable(bijection)
        .flatMap(Bijection::certificate)
        .ifPresentOrElse(
            proof -> saver.accept(proof.toJson()),
            () -> streams.note("note: no certificate was written, as " + reason));
  }

  private <S extends Value, T extends Value> void draw(
      Bijection<S, T> bijection, Budget budget, Streams streams, Format format) {
    input
        .one(
            streams,
            objects,
            bijection.source(),
            text -> Figures.ofImage(bijection, bijection.source().parseValue(text), budget))
        .ifPresent(figure -> picture.print(figure, streams, format));
  }

  private <S extends Value, T extends Value> void apply(
      Bijection<S, T> bijection, Budget budget, Streams streams, Format format) {
    try (Table table = format.rows(streams.out(), List.of("object", "image"))) {
      input.forEach(
          streams,
          objects,
          bijection.source(),
          text -> {
            S object = bijection.source().parseValue(text);
            T image = bijection.apply(object, budget);
            table.row(format == Format.TEXT ? new Object[] {image} : new Object[] {object, image});
          });
    }
  }

  private List<Map.Entry<String, String>> pairs() {
    return keep.isEmpty() ? List.of() : StatisticPairs.read("--keep", String.join(",", keep));
  }
}
