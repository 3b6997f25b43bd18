package io.github.fpaths.cli.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.fpaths.Budget;
import io.github.fpaths.figures.Figure;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.proofs.DistributionProof;
import io.github.fpaths.proofs.EquationProof;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.ProofCertificate;
import io.github.fpaths.proofs.SpecificationProof;
import io.github.fpaths.report.Report;
import io.github.fpaths.rules.SuccessionRule;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a command has found, which can be written in any form without another search. */
record Finding(Object result, Solution solution) {
  /** Null if there is none. Bytes are characters up to 255. */
  @Nullable String write(String form, Budget budget) {
    if (result instanceof EquationProof proof) {
      return proof(
          form,
          proof.toPassage(solution),
          () -> proof.toLatex(solution, budget),
          proof::certificate);
    } else if (result instanceof EquivalenceProof proof) {
      return proof(
          form,
          proof.toPassage(solution),
          () -> proof.toLatex(solution, budget),
          proof::certificate);
    } else if (result instanceof DistributionProof proof) {
      return proof(form, proof.toPassage(), () -> proof.toLatex(budget), proof::certificate);
    } else if (result instanceof SpecificationProof proof) {
      return proof(form, proof.toPassage(), proof::toLatex, proof::certificate);
    } else if (result instanceof Bijection<?, ?> map) {
      return proof(form, map, map::toLatex, map::certificate);
    } else if (result instanceof SuccessionRule rule) {
      return rule(form, rule);
    }
    return result instanceof Report report ? report(form, report) : figure(form, (Figure) result);
  }

  private static @Nullable String proof(
      String form,
      Passage shown,
      Supplier<String> latex,
      Supplier<Optional<ProofCertificate>> certificate) {
    return switch (form) {
      case "text" -> shown.toString();
      case "html" -> shown.toHtml();
      case "latex" -> latex.get();
      case "certificate" -> certificate.get().map(ProofCertificate::toJson).orElse(null);
      default -> null;
    };
  }

  private static @Nullable String rule(String form, SuccessionRule rule) {
    return switch (form) {
      case "text" -> rule.toString();
      case "html" ->
          rule.statement().toHtml()
              + "<details><summary>What the labels mean</summary>"
              + rule.meanings().toHtml()
              + "</details>";
      case "latex" -> rule.toLatex();
      default -> null;
    };
  }

  private static @Nullable String report(String form, Report report) {
    return switch (form) {
      case "text" -> report.title();
      case "latex" -> report.toLatex();
      default -> null;
    };
  }

  private static @Nullable String figure(String form, Figure figure) {
    return switch (form) {
      case "text" -> figure.toText();
      case "tikz" -> figure.toTikz();
      case "document" -> figure.toTikzDocument();
      case "png" -> new String(figure.toPng(), ISO_8859_1);
      case "pdf" -> new String(figure.toPdf(), ISO_8859_1);
      default -> null;
    };
  }
}
