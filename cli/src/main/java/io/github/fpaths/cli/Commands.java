package io.github.fpaths.cli;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.cli.conjectures.GuessCommand;
import io.github.fpaths.cli.conjectures.LookupCommand;
import io.github.fpaths.cli.conjectures.MatchCommand;
import io.github.fpaths.cli.conjectures.WilfCommand;
import io.github.fpaths.cli.counting.CountCommand;
import io.github.fpaths.cli.counting.ListCommand;
import io.github.fpaths.cli.counting.RankCommand;
import io.github.fpaths.cli.counting.SampleCommand;
import io.github.fpaths.cli.counting.UnrankCommand;
import io.github.fpaths.cli.objects.CheckCommand;
import io.github.fpaths.cli.objects.DrawCommand;
import io.github.fpaths.cli.objects.StatsCommand;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.paper.ConvertCommand;
import io.github.fpaths.cli.paper.DecomposeCommand;
import io.github.fpaths.cli.paper.FamiliesCommand;
import io.github.fpaths.cli.paper.InvolutionCommand;
import io.github.fpaths.cli.paper.SumCommand;
import io.github.fpaths.cli.paper.TraceCommand;
import io.github.fpaths.cli.paper.VerifyCommand;
import io.github.fpaths.cli.reports.ReportCommand;
import io.github.fpaths.cli.reports.ServeCommand;
import io.github.fpaths.cli.theorems.BijectCommand;
import io.github.fpaths.cli.theorems.ProveCommand;
import io.github.fpaths.cli.theorems.RuleCommand;
import io.github.fpaths.cli.theorems.SpecCommand;
import io.github.fpaths.internal.Text;
import java.util.List;
import java.util.Locale;

/** The commands, by name and by task. */
final class Commands {
  /** The commands that serve one task, which the help lists together. */
  record Group(String task, List<String> names) {}

  static final List<Group> GROUPS =
      List.of(
          new Group("Count and generate", List.of("count", "list", "sample", "rank", "unrank")),
          new Group("Look at objects", List.of("check", "stats", "draw")),
          new Group("Find conjectures", List.of("guess", "lookup", "wilf", "match")),
          new Group("Prove theorems", List.of("rule", "spec", "prove", "biject")),
          new Group("See everything at once", List.of("report", "serve")),
          new Group(
              "Follow the paper on F-paths",
              List.of("families", "convert", "trace", "sum", "decompose", "involution", "verify")));

  private Commands() {}

  static List<String> names() {
    return GROUPS.stream().flatMap(group -> group.names().stream()).toList();
  }

  /** A switch, so that the classes of the other commands are never loaded. */
  static BaseCommand named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "families" -> new FamiliesCommand();
      case "convert" -> new ConvertCommand();
      case "check" -> new CheckCommand();
      case "stats" -> new StatsCommand();
      case "sum" -> new SumCommand();
      case "decompose" -> new DecomposeCommand();
      case "involution" -> new InvolutionCommand();
      case "trace" -> new TraceCommand();
      case "count" -> new CountCommand();
      case "list" -> new ListCommand();
      case "rank" -> new RankCommand();
      case "unrank" -> new UnrankCommand();
      case "sample" -> new SampleCommand();
      case "wilf" -> new WilfCommand();
      case "verify" -> new VerifyCommand();
      case "draw" -> new DrawCommand();
      case "guess" -> new GuessCommand();
      case "lookup" -> new LookupCommand();
      case "match" -> new MatchCommand();
      case "rule" -> new RuleCommand();
      case "spec" -> new SpecCommand();
      case "prove" -> new ProveCommand();
      case "biject" -> new BijectCommand();
      case "report" -> new ReportCommand();
      case "serve" -> new ServeCommand();
      default -> throw new InvalidInputException(Text.unknown("command", name, names()));
    };
  }
}
