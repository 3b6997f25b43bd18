package io.github.fpaths.proofs.internal.prose;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The calls and exits of a checked rule, in words. */
final class CallProse {
  private final Transcript transcript;
  private final CheckedRule rule;
  private final MoveFormulas lines;

  CallProse(Transcript transcript, MoveFormulas lines) {
    this.transcript = transcript;
    this.lines = lines;
    rule = transcript.rule;
  }

  void write(Document document) {
    boolean opens =
        rule.shapes().stream()
            .flatMap(shape -> shape.moves().stream())
            .anyMatch(move -> move.opens() > 0);
    List<Words> exits =
        lines
            .stops(false)
            .map(
                stop ->
                    Words.of(
                        lines.parent(stop.getKey(), stop.getValue()),
                        " as ",
                        lines.exit(stop.getValue())))
            .toList();
    document.section(
        "Calls",
        List.of(
            Clause.of(
                document.once(
                        "A node in the next table has no moves listed, but makes a call: it sets"
                            + " some runs aside. Each way to complete it splits in one way into two"
                            + " parts, just before its first entry in those runs"
                            + (rule.lacksEmpty() ? "" : ", or else at its end")
                            + ". The first part is a way from another node, its frame. The frame"
                            + " puts no entry in the runs aside. So it leaves out the forbidden"
                            + " words that can play no part before one comes, and joins those runs"
                            + " where it can. The first part may stop wherever an entry aside could"
                            + " come next and still lead to a member, and the node at which it"
                            + " stops is its exit. Putting back the runs and their words gives the"
                            + " node from which the second part starts, whose next entry must lie"
                            + " in these runs. So the second part depends on the first only through"
                            + " the exit"
                            + (opens ? " and $g$" : "")
                            + ": no entry of the first part has touched a word that was left out,"
                            + " and the exit has all the others, with the slots that remain. If the"
                            + " node is itself in a frame, its second part may stop at once, at an"
                            + " exit of that frame.")
                    + (opens
                        ? " There $g$ is the number of moves in the first part that open a slot."
                        : ""),
                exits.isEmpty()
                    ? ""
                    : Words.of(" The nodes that are exits are ", Words.joined(", ", exits), "."),
                firstCall())));
    Table table = new Table("node", "runs aside", "frame", "where the second part starts");
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      CheckedRule.Call call = rule.shapes().get(shape).call();
      if (call != null) {
        List<Words> returns = new ArrayList<>();
        int caller = shape;
        new TreeMap<>(call.returns())
            .forEach(
                (exit, moves) ->
                    moves.forEach(move -> returns.add(lines.returning(caller, exit, move))));
        List<Integer> frozen =
            requireNonNull(transcript.grammar.rules().get(transcript.shape(shape)).call()).frozen();
        table.add(
            lines.parent(shape, call.frame()),
            IntStream.range(0, frozen.size())
                .filter(run -> frozen.get(run) >= 0)
                .mapToObj(run -> "" + (run + 1))
                .collect(joining(", ")),
            lines.child(call.frame(), true),
            Words.joined("; ", returns));
      }
    }
    document.table(table);
  }

  /** How to read the first row with the most exits, up to two, where the rule has no labels. */
  private Words firstCall() {
    Words reading = Words.of();
    int most = 0;
    for (int shape = 0; rule.labels() == 0 && shape < rule.shapes().size(); shape++) {
      CheckedRule.Call call = rule.shapes().get(shape).call();
      List<Integer> exits =
          call == null
              ? List.of()
              : call.returns().keySet().stream()
                  .filter(exit -> !requireNonNull(call.returns().get(exit)).isEmpty())
                  .toList();
      if (call != null && exits.size() > most && exits.size() <= 2) {
        most = exits.size();
        reading =
            Words.of(
                " Thus a way from ",
                lines.parent(shape, call.frame()),
                " is ",
                Words.joined("; or ", exits.stream().map(exit -> parts(call, exit)).toList()),
                ".");
      }
    }
    return reading;
  }

  private Words parts(CheckedRule.Call call, int exit) {
    return Words.of(
        "one from ",
        lines.child(call.frame(), false),
        " to ",
        RuleProse.exit(exit),
        ", followed by one from ",
        Words.joined(
            " or ",
            requireNonNull(call.returns().get(exit)).stream()
                .map(move -> lines.child(move, false))
                .toList()));
  }
}
