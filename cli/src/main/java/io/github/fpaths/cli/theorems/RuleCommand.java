package io.github.fpaths.cli.theorems;

import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.PictureOptions;
import io.github.fpaths.cli.options.PlotOptions;
import io.github.fpaths.cli.options.SearchOptions;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.rules.RuleSearch;
import io.github.fpaths.rules.SuccessionRule;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rule",
    description = {
      "Derive a pattern class's succession rule or grammar, and check it for every size.",
      "It says so if the checker does not cover the rule. Exits with 1 if it finds none."
    },
    footer = {
      "  fpaths rule av:123",
      "  fpaths rule inv:021,101 --format latex",
      "  fpaths rule av:1234 --plot --levels 3"
    })
public final class RuleCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "CLASS", description = "A pattern class.")
  String className;

  private @Nullable String levels;

  @Option(
      names = "--levels",
      paramLabel = "N",
      order = 59,
      description = "Draw so many levels below the root; by default, as many as fit a page.")
  void drawLevels(@Nullable String number) {
    levels = number;
    picture.plot |= number != null;
  }

  @Mixin SearchOptions failure;

  @Mixin BudgetOptions limits;
  @Mixin PlotOptions picture = new PlotOptions("Draw the first levels of the tree.");

  @Override
  public PictureOptions picture() {
    return picture;
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.LATEX);
  }

  @Override
  public void run(Streams streams, Format format) {
    CombinatorialClass<?> set = parseClass(className, streams);
    boolean drawn = picture.wanted(format);
    int depth = levels == null ? 0 : (int) Arguments.inRange("--levels", levels, 1, 20);
    RuleSearch search;
    try {
      search = RuleSearch.of(set, limits.budget(streams));
    } catch (OutOfTimeException e) {
      if (format == Format.JSON) {
        RuleJson.printInterrupted(set.title(), streams.out());
      }
      SearchOptions.interrupted("the search for a rule", limits, streams);
      return;
    }
    SuccessionRule rule = search.rule().orElse(null);
    search.rule().ifPresent(streams::found);
    if (format == Format.JSON) {
      RuleJson.print(set.title(), search, streams.out());
    }
    if (rule == null) {
      noRule(search, streams, drawn ? Format.SVG : format);
    } else if (drawn) {
      if (rule.isGrammar()) {
        streams.note(
            "note: each edge is one move, with any calls and exits before it; a node is an object"
                + " if its calls and exits alone lead to one");
      }
      picture.print(
          depth == 0 ? Figures.ofTree(rule) : Figures.ofTree(rule, depth), streams, format);
    } else if (format != Format.JSON) {
      streams.out().write(format == Format.LATEX ? rule.toLatex() : rule.toString());
    }
    if (search.ranOutOfTime()) {
      SearchOptions.interrupted("the check of the rule", limits, streams);
    }
  }

  private void noRule(RuleSearch search, Streams streams, Format format) {
    failure.explain(
        search.explanation().orElseThrow(),
        search.attempts().stream()
            .map(attempt -> attempt.way() + ": " + attempt.outcome())
            .toList(),
        line -> remark(streams, format, line));
    streams.raise(Exit.NO);
  }
}
