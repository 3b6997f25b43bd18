package io.github.fpaths.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help of fpaths itself, which lists the commands by task. */
final class Overview {
  private Overview() {}

  static CommandLine parser() {
    CommandSpec spec = CommandSpec.create().name("fpaths");
    spec.usageMessage()
        .customSynopsis("fpaths COMMAND [ARGUMENT...]", "       fpaths --help | --version")
        .description(
            "%nCount, sample and prove things about pattern classes, lattice paths and trees, and"
                + " about the seven families of the paper on F-paths by Huh, Kim, Seo and Shin.")
        .commandListHeading("")
        .footer(
            "%nEach command has --help. Examples:",
            "  fpaths convert perm 312", "  fpaths count av:1324 0..12", "  fpaths prove inv:021");
    CommandLine line = new CommandLine(spec);
    Commands.names().forEach(name -> line.addSubcommand(name, Commands.named(name)));
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Overview::groups);
    return line;
  }

  private static String groups(Help help) {
    StringBuilder text = new StringBuilder();
    for (Commands.Group group : Commands.GROUPS) {
      Map<String, Help> members = new LinkedHashMap<>();
      group.names().forEach(name -> members.put(name, help.subcommands().get(name)));
      text.append(help.createHeading("%n%s:%n", group.task())).append(help.commandList(members));
    }
    return text.toString();
  }
}
