package io.github.fpaths.cli.conjectures;

import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.io.Table;
import io.github.fpaths.cli.theorems.ProofJson;
import io.github.fpaths.discovery.Equidistribution;
import io.github.fpaths.discovery.MatchProof;
import io.github.fpaths.discovery.Matches;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import io.github.fpaths.statistics.internal.StatisticPairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statistics that match on each pair of classes. */
public final class MatchPrinter implements AutoCloseable {
  private final Streams streams;
  private final Format format;
  private final int size;

  /** With more than two classes, the results must say which pair they are of. */
  private final boolean several;

  /** In JSON and CSV, one table holds all the pairs. */
  private final boolean oneTable;

  /** Whether each match gets a verdict. */
  private final boolean prove;

  private @Nullable Table table;
  private boolean started;
  private boolean found;
  private boolean interrupted;

  public MatchPrinter(Streams streams, Format format, int size, boolean several, boolean prove) {
    this.streams = streams;
    this.format = format;
    this.size = size;
    this.several = several;
    this.prove = prove;
    this.oneTable = several && (format == Format.JSON || format == Format.CSV);
  }

  /** Whether any match was printed, and not refuted. */
  public boolean hasFound() {
    return found;
  }

  /** Whether the time ran out in a search for proofs. */
  public boolean wasInterrupted() {
    return interrupted;
  }

  public void print(Matches.Pair pair) {
    if (started && !oneTable) {
      close();
      streams.out().line("");
    }
    started = true;
    if (pair.match().offset().isEmpty()) {
      remark(difference(pair));
    } else {
      printMatches(pair, pair.match().offset().getAsInt());
    }
    streams.out().flush();
  }

  private static String difference(Matches.Pair pair) {
    int n = pair.match().firstDifference().orElseThrow();
    return ("the counts first differ at size " + n + ": ")
        + (pair.first().title() + " has " + pair.first().count(n) + ", and ")
        + (pair.second().title() + " has " + pair.second().count(n));
  }

  private void printMatches(Matches.Pair pair, int offset) {
    if (format == Format.TEXT || (several && format == Format.LATEX)) {
      remark(
          (pair.first().title() + " at size n" + (format == Format.TEXT ? " ~ " : " and "))
              + (pair.second().title() + " at size n")
              + (offset == 0 ? "" : (offset > 0 ? " + " : " - ") + Math.abs(offset))
              + (", up to n = " + size + (prove ? "" : " (evidence, not proof)")));
    }
    if (table == null) {
      table = format.rows(streams.out(), columns());
    }
    streams.out().flush();
    List<MatchProof> proofs = prove ? pair.match().prove(pair.found()) : List.of();
    for (int i = 0; i < pair.found().size(); i++) {
      Equidistribution one = pair.found().get(i);
      MatchProof proof = prove ? proofs.get(i) : null;
      if (format == Format.TEXT) {
        table.row(one);
        if (proof != null) {
          table.row("  " + proof);
        }
      } else {
        table.row(cells(pair, one, offset, proof).toArray());
      }
      found |= proof == null || proof.verdict() != Verdict.DIFFERENT;
      interrupted |= proof != null && proof.ranOutOfTime();
    }
    String names = pair.first().title() + " and " + pair.second().title();
    if (pair.more()) {
      streams.note(
          "note: there are more"
              + (several ? " for " + names : "")
              + "; a larger --limit prints them");
    } else if (pair.found().isEmpty()) {
      remark(
          (oneTable ? names + ": " : "")
              + (pair.explained()
                  ? "a symmetry explains every match; --symmetric prints them"
                  : pair.match().isOfOneClass()
                      ? "each statistic matches itself, but nothing more was found"
                      : "the counts agree, but no statistics match"));
    }
  }

  private List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("left", "right", "values", "offset"));
    columns.addAll(oneTable ? List.of("first", "second") : List.of());
    columns.addAll(prove ? List.of("verdict", "proved_left", "proved_right", "size") : List.of());
    if (prove && format != Format.LATEX) {
      columns.addAll(List.of("method", "interrupted"));
    }
    columns.addAll(format == Format.JSON ? List.of("keep") : List.of());
    return columns;
  }

  private List<@Nullable Object> cells(
      Matches.Pair pair, Equidistribution one, int offset, @Nullable MatchProof proof) {
    List<@Nullable Object> cells = new ArrayList<>(sides(one.pairs()));
    cells.addAll(List.of(one.distinctValues(), offset));
    cells.addAll(oneTable ? List.of(pair.first().name(), pair.second().name()) : List.of());
    if (proof != null) {
      cells.add(ProofJson.name(proof.verdict()));
      cells.addAll(sides(proof.provedPairs()));
      cells.add(proof.differingSize().stream().boxed().findFirst().orElse(null));
      if (format != Format.LATEX) {
        cells.add(
            proof.proof().flatMap(EquivalenceProof::method).map(ProofJson::name).orElse(null));
        cells.add(proof.ranOutOfTime());
      }
    }
    cells.addAll(format == Format.JSON ? List.of(StatisticPairs.write(one.pairs())) : List.of());
    return cells;
  }

  private List<Object> sides(List<Map.Entry<String, String>> pairs) {
    return Stream.of(
            pairs.stream().map(Map.Entry::getKey).toList(),
            pairs.stream().map(Map.Entry::getValue).toList())
        .<Object>map(side -> format == Format.JSON ? side : String.join(", ", side))
        .toList();
  }

  private void remark(String sentence) {
    if (format == Format.TEXT) {
      streams.out().line(sentence);
    } else if (several && format == Format.LATEX) {
      streams.out().line("\\begin{flushleft}" + Text.latex(sentence) + "\\end{flushleft}");
    } else {
      streams.note(sentence);
    }
  }

  @Override
  public void close() {
    if (table != null) {
      table.close();
      table = null;
    }
  }
}
