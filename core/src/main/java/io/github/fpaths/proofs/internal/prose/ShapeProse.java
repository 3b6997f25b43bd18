package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.engine.rules.Shape;
import io.github.fpaths.engine.rules.ShapeText;
import io.github.fpaths.engine.tables.Examples;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of what a checked rule's shapes and exits say of a node. No two rows read alike. */
final class ShapeProse {
  private static final Pattern FORBIDDEN = Pattern.compile("no (.+?) in (\\(.*)");
  private static final Pattern PLAIN = Pattern.compile("no (\\d\\d+) in \\(([\\d., ]+)\\)");

  /** A shape or an exit, with the engine's shape. */
  private record Row(Node node, int engine, List<String> memory) {}

  private final Transcript transcript;
  private final int least;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, Examples.Example> examples;
  private final Map<Integer, ShapeText> texts = new HashMap<>();

  ShapeProse(Transcript transcript, Basis<?> basis, String letter) {
    this.transcript = transcript;
    least = basis.kind().least();
    CheckedRule rule = transcript.rule;
    // The engine's examples may not have what the statistics remember. Their search is short of
    // itself.
    examples =
        rule.hasStatistics()
            ? Map.of()
            : Examples.of(transcript.grammar, least, BudgetCheck.of(Budget.unlimited()));
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      rows.add(
          new Row(
              RuleProse.node(name(letter + shape), rule.shapes().get(shape).labels()),
              transcript.shape(shape),
              transcript.memory(shape, false)));
    }
    for (int exit = 0; exit < transcript.exits(); exit++) {
      rows.add(
          new Row(
              RuleProse.node(RuleProse.exit(exit), rule.exitLabels().get(exit)),
              transcript.exit(exit),
              transcript.memory(exit, true)));
    }
  }

  private Shape shape(Row row) {
    return transcript.grammar.rules().get(row.engine).shape();
  }

  private ShapeText text(Row row) {
    return texts.computeIfAbsent(
        row.engine, key -> new ShapeText(transcript.grammar.steps(), shape(row), least));
  }

  void write(Document document) {

    int shapes = transcript.rule.shapes().size();
    Table table = new Table("shape", "example", "slots in each run", "what else it says");
    for (List<Row> part : List.of(rows.subList(0, shapes), rows.subList(shapes, rows.size()))) {
      Map<List<Object>, List<Row>> alike = grouped(part, this::facts);
      Function<Row, List<String>> facts =
          row ->
              requireNonNull(alike.get(List.of(runs(row), facts(row)))).size() > 1
                  ? distinctive(row)
                  : facts(row);
      grouped(part, facts)
          .values()
          .forEach(
              same -> {
                Row row = same.get(0);

                Examples.Example example = examples.get(row.engine);
                table.add(
                    Words.joined(", ", same.stream().map(Row::node).toList()),
                    example == null ? "" : example(example, shape(row)),
                    runs(row),
                    String.join("; ", facts.apply(row)));
              });
    }
    document.section("Shapes", key(document)).table(table);
  }

  private Map<List<Object>, List<Row>> grouped(List<Row> part, Function<Row, List<String>> facts) {
    return part.stream()
        .collect(
            Collectors.groupingBy(
                row -> List.of(runs(row), facts.apply(row)),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private String key(Document document) {
    List<String> facts = rows.stream().flatMap(row -> text(row).facts().stream()).toList();
    String remarks = rows.stream().flatMap(row -> text(row).remarks().stream()).collect(joining());
    String general =
        document.once(
            "The slots of a node, in their order, are cut into runs, which are numbered from 1. Its"
                + " shape says how many slots each run has, and which words the later entries must"
                + " avoid beside the class's patterns, so as not to complete an occurrence that is"
                + " begun. That determines all that can follow.");
    String reading =
        facts.stream()
            .map(PLAIN::matcher)
            .filter(Matcher::matches)
            .max(Comparator.comparing(match -> match.group(2).contains(".")))
            .map(ShapeProse::reading)
            .orElse(" The brackets after a word have the runs in which its letters may not lie.");
    return (general.isEmpty() ? "The table reads as above." : general + reading)
        + Stream.of(
                facts.stream().anyMatch(fact -> fact.matches("no .*\\).+"))
                    ? " Any condition in the brackets narrows what is forbidden."
                    : "",
                facts.stream().anyMatch(fact -> fact.matches(".* with \\d+ and \\d+ in .*"))
                    ? " Numbers in a condition are letters of the pattern, and its slots are those"
                        + " that the node has now. In a run of one slot, no such condition is"
                        + " needed."
                    : "",
                remarks.contains("not open yet")
                    ? " A last run that is not open yet has all the slots that the next entry"
                        + " cannot take, but a later one may. They open one by one, from the"
                        + " least."
                    : "",
                transcript.rule.hasCalls()
                    ? " A run that is aside has any number of slots and gets no entry, and the rows"
                        + " $X$ are exits; see the calls below."
                    : "",
                transcript.rule.labels() > 0
                    ? " The letters after a shape are the node's labels, natural numbers from 0."
                    : "",
                transcript.rule.hasStatistics()
                    ? " A shape also has what the statistics must remember; for some labels, it may"
                        + " then have no node."
                    : "",
                !examples.isEmpty()
                    ? " An example gives the entries so far, and in braces the slots of each run"
                        + " that is in use"
                        + (transcript.rule.hasCalls() ? ", and not aside." : ".")
                    : "")
            .map(document::once)
            .collect(joining());
  }

  private static String reading(Matcher fact) {
    List<String> runs = List.of(fact.group(2).split(", ", -1));
    return " Thus `no "
        + fact.group(1)
        + " in ("
        + fact.group(2).replace(" ", "")
        + ")` forbids later entries that form the pattern `"
        + fact.group(1)
        + "` and lie, from left to right, in "
        + Text.listed(
            runs.stream()
                .map(
                    run ->
                        (run.contains(".") ? "one of the runs " : "run ")
                            + run.replace("..", " to "))
                .toList())
        + ".";
  }

  private Words runs(Row row) {
    List<Words> runs = new ArrayList<>();
    int label = 0;
    for (RunKind run : shape(row).runs()) {
      String remark =
          text(row).remarks().get(runs.size()).replace("set aside by the caller", "aside");
      Object length =
          run == RunKind.LABELLED
              ? affine(Map.of(RuleProse.unknown(label++), 1), transcript.least)
              : "1";
      runs.add(
          !run.isInUse()
              ? Words.of(remark)
              : Words.of(length, remark.isEmpty() ? "" : " (" + remark + ")"));
    }
    return runs.isEmpty() ? Words.of("none") : Words.joined(", ", runs);
  }

  /** A word that is forbidden in several places is named once. */
  private List<String> facts(Row row) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (String fact : text(row).facts()) {
      Matcher match = FORBIDDEN.matcher(fact);
      (match.matches() ? places.computeIfAbsent(match.group(1), key -> new ArrayList<>()) : others)
          .add(match.matches() ? place(match.group(2)) : fact);
    }
    List<String> facts = new ArrayList<>();
    places.forEach((word, all) -> facts.add("no " + word + " in " + String.join(" or ", all)));
    facts.addAll(others);
    facts.addAll(row.memory);
    return facts;
  }

  /** Any condition goes inside the brackets, to show which place it belongs to. */
  private static String place(String runs) {
    int end = runs.indexOf(')');
    return runs.substring(0, end).replace(" ", "") + runs.substring(end + 1) + ")";
  }

  private List<String> distinctive(Row row) {
    return Stream.concat(facts(row).stream(), text(row).particulars().stream()).distinct().toList();
  }

  private String example(Examples.Example example, Shape shape) {
    StringBuilder words = new StringBuilder(example.prefix(least));
    Iterator<Integer> labels = example.labels().iterator();
    int slot = 0;
    for (RunKind run : shape.runs()) {
      if (run.isInUse()) {
        int length = run == RunKind.SINGLE ? 1 : labels.next();
        words
            .append(" {")
            .append(String.join(", ", example.slots().subList(slot, slot + length)))
            .append('}');
        slot += length;
      }
    }
    return words.toString();
  }
}
