package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.formulas.internal.Expanded;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.Workers;
import io.github.fpaths.proofs.internal.prose.Statements;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A proof, or a collection of proofs, in a form that can be stored, and checked from the
 * definitions on without any search. Immutable.
 */
public final class ProofCertificate {
  /**
   * What came of a check.
   *
   * @param holds whether the certificate proves what it states
   * @param report if so, the theorem in a sentence; if not, the step that fails
   * @param classes the names of the classes that it is about
   * @param equation the one that is proved for them, if there is one
   */
  public record Check(
      boolean holds, String report, List<String> classes, Optional<AlgebraicEquation> equation) {}

  /** One, or those of a collection. */
  private final List<Certificate> certificates;

  ProofCertificate(Certificate certificate) {
    this(List.of(certificate));
  }

  private ProofCertificate(List<Certificate> certificates) {
    this.certificates = certificates;
  }

  static ProofCertificate collection(List<ProofCertificate> proofs) {
    return new ProofCertificate(
        proofs.stream().flatMap(proof -> proof.certificates.stream()).toList());
  }

  /**
   * Reads what {@link #toJson} wrote, and does not check it.
   *
   * @throws io.github.fpaths.InvalidInputException if it is damaged, larger than 32 MB, or of a
   *     later version
   */
  public static ProofCertificate read(InputStream in) throws IOException {
    return new ProofCertificate(CertificateFile.read(in));
  }

  /** The text of its file. */
  public String toJson() {
    return certificates.size() == 1
        ? CertificateFile.write(certificates.get(0))
        : CertificateFile.write(certificates);
  }

  /** Checks every step. */
  public Check check() {
    return check(Budget.unlimited());
  }

  /**
   * The same within a budget.
   *
   * @throws io.github.fpaths.LimitExceededException if the time runs out, or the formulas grow too
   *     large
   */
  public Check check(Budget budget) {
    List<Check> theorems = checkEach(budget);
    if (theorems.size() == 1) {
      return theorems.get(0);
    }
    boolean holds = theorems.stream().allMatch(Check::holds);
    return new Check(
        holds,
        theorems.stream()
            .filter(theorem -> theorem.holds == holds)
            .map(Check::report)
            .collect(joining("; ")),
        theorems.stream().flatMap(theorem -> theorem.classes.stream()).distinct().toList(),
        Optional.empty());
  }

  /**
   * The same, theorem by theorem. In a collection, such as that of a {@link WilfClassification},
   * the proofs that share a class make one theorem, and each proof that fails stands alone, last.
   */
  public List<Check> checkEach(Budget budget) {
    Check[] checks = new Check[certificates.size()];
    Workers.run(
        budget.threads(),
        checks.length,
        (worker, i) -> checks[i] = check(certificates.get(i), BudgetCheck.of(budget)));
    if (checks.length == 1) {
      return List.of(checks);
    }
    List<Check> plain =
        IntStream.range(0, checks.length)
            .filter(i -> checks[i].holds && isPlain(certificates.get(i)))
            .mapToObj(i -> checks[i])
            .toList();
    List<Check> theorems = joined(plain, BudgetCheck.of(budget));
    IntStream.range(0, checks.length)
        .filter(i -> checks[i].holds && !isPlain(certificates.get(i)))
        .forEach(i -> theorems.add(checks[i]));
    for (int i = 0; i < checks.length; i++) {
      if (!checks[i].holds) {
        String report = "proof " + (i + 1) + " of " + checks.length + ": " + checks[i].report;
        theorems.add(new Check(false, report, checks[i].classes, Optional.empty()));
      }
    }
    return List.copyOf(theorems);
  }

  /** Whether it speaks of the counts alone, and of all sizes. No other proof is joined. */
  private static boolean isPlain(Certificate certificate) {
    return certificate.classes().stream().allMatch(part -> part.by().isEmpty())
        && certificate.compared().equals(Certificate.Sizes.ALL);
  }

  /** Having equal counts is transitive, and an equation of one class holds for all its equals. */
  private static List<Check> joined(List<Check> proved, BudgetCheck budgetCheck) {
    Map<String, Set<String>> equals = new HashMap<>();
    for (Check check : proved) {
      Set<String> all = equals.getOrDefault(check.classes.get(0), new LinkedHashSet<>());
      for (String name : check.classes) {
        Set<String> others = equals.getOrDefault(name, Set.of(name));
        budgetCheck.run();
        if (!all.contains(name) && all.addAll(others)) {
          others.forEach(other -> equals.put(other, all));
        }
      }
    }
    // By the first class of each theorem.
    Map<String, Optional<AlgebraicEquation>> equations = new LinkedHashMap<>();
    for (Check check : proved) {
      String first = requireNonNull(equals.get(check.classes.get(0))).iterator().next();
      equations.merge(first, check.equation, (old, next) -> old.or(() -> next));
    }
    List<Check> theorems = new ArrayList<>();
    equations.forEach(
        (first, equation) -> {
          List<String> names = List.copyOf(requireNonNull(equals.get(first)));
          String report =
              names.size() == 1 && equation.isPresent()
                  ? statement(first, equation.get())
                  : statement(names.size() == 1 ? List.of(first, first) : names)
                      + equation.map(one -> ", and " + statement("each", one)).orElse("");
          theorems.add(new Check(true, report, names, equation));
        });
    return theorems;
  }

  private static Check check(Certificate certificate, BudgetCheck budgetCheck) {
    List<String> names = certificate.classes().stream().map(Certificate.Part::name).toList();
    try {
      budgetCheck.run();
      Optional<AlgebraicEquation> equation =
          Checker.check(certificate, budgetCheck).map(AlgebraicEquation::new);
      String report =
          names.size() == 2
              ? statement(certificate)
              : statement(names.get(0), equation.orElseThrow());
      return new Check(true, report, names, equation);
    } catch (Refusal e) {
      return new Check(false, requireNonNull(e.getMessage()), names, Optional.empty());
    }
  }

  private static String statement(Certificate both) {
    Certificate.Part first = both.classes().get(0);
    Certificate.Part second = both.classes().get(1);
    return isPlain(both)
        ? statement(List.of(first.name(), second.name()))
        : Statements.alike(first, second, both.compared(), name -> name, formula -> formula);
  }

  private static String statement(List<String> names) {
    return Text.listed(names) + " are equinumerous at every size";
  }

  private static String statement(String name, AlgebraicEquation equation) {
    return "the generating function of "
        + name
        + " is the one power series A = "
        + Expanded.start(equation.firstTerms())
        + " with "
        + equation;
  }
}
