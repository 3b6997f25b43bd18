package io.github.fpaths.proofs.internal.relations;

import static io.github.fpaths.proofs.internal.relations.Span.FIELD;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import io.github.fpaths.engine.tables.SeriesPrefixes;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Labels;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the nodes of two rules as linear combinations of some series. It tries as those the nodes
 * along each label of each shape.
 */
public final class RelationSearch {
  private static final int MAX_SHAPES = 30;
  private static final int MAX_LABELS = 2;

  /** A relation that the checker has accepted, with the rules of the two classes. */
  public record Found(List<Transcript> rules, Certificate certificate) {}

  /** A rule with the series of its small nodes, in the shapes to which a growing move leads. */
  private record Nodes(Transcript transcript, List<Integer> shapes, SeriesPrefixes series) {
    int labels(int shape) {
      return transcript.rule.shapes().get(shape).labels();
    }

    long[] of(int shape, int[] labels, int terms) {
      return FIELD.residues(
          series.of(transcript.state(shape, labels), Move.WHOLE).subList(0, terms));
    }
  }

  private record Images(Transcript transcript, List<Certificate.Series> images) {}

  private RelationSearch() {}

  /** Among the rules that are known so far. */
  public static @Nullable Found between(Transcripts first, Transcripts second, Budget budget) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    try {
      List<List<Nodes>> sides = List.of(nodes(first, budget), nodes(second, budget));
      for (Nodes nodes : sides.stream().flatMap(List::stream).toList()) {
        for (int shape : nodes.shapes) {
          for (int label = 0; label < nodes.labels(shape); label++) {
            CommonRule common = CommonRule.of(along(nodes, shape, label), budgetCheck);
            Found found = common == null ? null : by(common, sides, budgetCheck);
            if (found != null) {
              return found;
            }
          }
        }
      }
      return null;
    } catch (OutOfTimeException e) {
      throw e;
    } catch (StatesDoNotFit | LimitExceededException e) {
      return null;
    }
  }

  private static List<Nodes> nodes(Transcripts rules, Budget budget) {
    List<Nodes> all = new ArrayList<>();
    for (Transcript transcript : rules.known()) {
      CheckedRule rule = transcript.rule;
      if (rule.hasCalls() || rule.labels() > MAX_LABELS || rule.shapes().size() > MAX_SHAPES) {
        continue;
      }
      List<Integer> shapes =
          Stream.concat(
                  Stream.of(rule.root()),
                  rule.shapes().stream().flatMap(shape -> shape.moves().stream()))
              .filter(move -> move.weight() > 0)
              .map(Move::to)
              .distinct()
              .sorted()
              .toList();
      List<int[]> states = new ArrayList<>();
      for (int shape : shapes) {
        Labels.within(rule.shapes().get(shape).labels(), CommonRule.SERIES, CommonRule.SERIES)
            .forEach(labels -> states.add(transcript.state(shape, labels)));
      }
      int terms = CommonRule.COEFFICIENTS + 1;
      all.add(
          new Nodes(
              transcript, shapes, new SeriesPrefixes(transcript.grammar, states, terms, budget)));
    }
    all.sort(Comparator.comparingInt(nodes -> nodes.transcript.rule.shapes().size()));
    return all;
  }

  private static List<long[]> along(Nodes nodes, int shape, int label) {
    return IntStream.range(0, CommonRule.SERIES)
        .mapToObj(
            value -> {
              int[] labels = new int[nodes.labels(shape)];
              labels[label] = value;
              return nodes.of(shape, labels, CommonRule.COEFFICIENTS + 1);
            })
        .toList();
  }

  private static @Nullable Found by(
      CommonRule common, List<List<Nodes>> sides, BudgetCheck budgetCheck) {
    List<Images> others = images(common, sides.get(1), budgetCheck);
    for (Images one : others.isEmpty() ? others : images(common, sides.get(0), budgetCheck)) {
      for (Images other : others) {
        Certificate certificate =
            Certificate.of(
                List.of(one.transcript.part, other.transcript.part),
                new Certificate.Relation(common.terms(), List.of(one.images, other.images)));
        if (holds(certificate, budgetCheck)) {
          return new Found(List.of(one.transcript, other.transcript), certificate);
        }
      }
    }
    return null;
  }

  private static boolean holds(Certificate certificate, BudgetCheck budgetCheck) {
    try {
      Checker.check(certificate, budgetCheck);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  /** For each rule in which every shape has one. */
  private static List<Images> images(
      CommonRule common, List<Nodes> rules, BudgetCheck budgetCheck) {
    List<Images> all = new ArrayList<>();
    for (Nodes nodes : rules) {
      List<Certificate.Series> images = new ArrayList<>();
      for (int shape : nodes.shapes) {
        Certificate.Series image = image(common, nodes, shape, budgetCheck);
        if (image == null) {
          break;
        }
        images.add(image);
      }
      if (images.size() == nodes.shapes.size()) {
        all.add(new Images(nodes.transcript, images));
      }
    }
    return all;
  }

  private static Certificate.@Nullable Series image(
      CommonRule common, Nodes nodes, int shape, BudgetCheck budgetCheck) {
    ImageGuess guess = new ImageGuess(nodes.labels(shape));
    int most = ImageGuess.MAX_LABELS;
    for (int[] node : Labels.within(nodes.labels(shape), most, most)) {
      Map<Integer, Long> combination =
          common.span().factors(nodes.of(shape, node, CommonRule.COEFFICIENTS));
      if (combination == null) {
        return null;
      }
      guess.add(node, combination);
    }
    return guess.fit(shape, budgetCheck);
  }
}
