package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
   * @param equation the one that is proved for their counts at all sizes, if there is one
   */
  public record Check(
      boolean holds, String report, List<String> classes, Optional<AlgebraicEquation> equation) {}

  /**
   * The check of one theorem, with what that says of statistics and sizes.
   *
   * @param scope what it compares, unless that is the counts at all sizes
   * @param distribution the equation of one class's statistics, if that is the theorem
   */
  public record Theorem(
      Check check, Optional<Scope> scope, Optional<DistributionEquation> distribution) {
    private static Theorem refused(String step, List<String> classes) {
      return new Theorem(
          new Check(false, step, classes, Optional.empty()), Optional.empty(), Optional.empty());
    }
  }

  /**
   * The statistics and sizes of a theorem.
   *
   * @param statistics each class's name with its statistics, in the order of the theorem
   * @param shift size n of the first class stands against size n plus this of the second
   * @param from the least size of any class that it speaks of
   */
  public record Scope(List<Map.Entry<String, List<String>>> statistics, int shift, int from) {}

  /** The sizes of the proofs with statistics that are joined. */
  private static final Certificate.Sizes JOINED = new Certificate.Sizes(0, 1);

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
    List<Check> theorems = checkEach(budget).stream().map(Theorem::check).toList();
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
   * the proofs that share a class, with the same statistics, make one theorem, and each proof that
   * fails stands alone, last.
   */
  public List<Theorem> checkEach(Budget budget) {
    Theorem[] checks = new Theorem[certificates.size()];
    Workers.run(
        budget.threads(),
        checks.length,
        (worker, i) -> checks[i] = check(certificates.get(i), BudgetCheck.of(budget)));
    if (checks.length == 1) {
      return List.of(checks);
    }
    List<Map.Entry<Certificate, Theorem>> links =
        IntStream.range(0, checks.length)
            .filter(i -> checks[i].check.holds && isJoined(certificates.get(i)))
            .mapToObj(i -> Map.entry(certificates.get(i), checks[i]))
            .toList();
    List<Theorem> theorems = joined(links, BudgetCheck.of(budget));
    IntStream.range(0, checks.length)
        .filter(i -> checks[i].check.holds && !isJoined(certificates.get(i)))
        .forEach(i -> theorems.add(checks[i]));
    for (int i = 0; i < checks.length; i++) {
      if (!checks[i].check.holds) {
        String report = "proof " + (i + 1) + " of " + checks.length + ": " + checks[i].check.report;
        theorems.add(Theorem.refused(report, checks[i].check.classes));
      }
    }
    return List.copyOf(theorems);
  }

  /** Whether it speaks of the counts alone, and of all sizes. */
  private static boolean isPlain(Certificate certificate) {
    return certificate.classes().stream().allMatch(part -> part.by().isEmpty())
        && certificate.compared().equals(Certificate.Sizes.ALL);
  }

  /**
   * Those proofs, and those of statistics on two classes at all sizes from 1. An equation with
   * statistics is about size 0 too, where such classes may differ, so it stands alone.
   */
  private static boolean isJoined(Certificate certificate) {
    return isPlain(certificate)
        || (certificate.classes().size() == 2
            && !certificate.classes().get(0).by().isEmpty()
            && certificate.compared().equals(JOINED));
  }

  /** What a proof is about: each class with its statistics in order, and no more. */
  private static List<Certificate.Part> subjects(Certificate certificate) {
    return certificate.classes().stream()
        .map(part -> Certificate.Part.of(part.name(), part.by()))
        .toList();
  }

  /** Being alike is transitive, and an equation for one class's counts holds for all its equals. */
  private static List<Theorem> joined(
      List<Map.Entry<Certificate, Theorem>> proved, BudgetCheck budgetCheck) {
    Map<Certificate.Part, Integer> numbers = new LinkedHashMap<>();
    proved.forEach(
        one -> subjects(one.getKey()).forEach(part -> numbers.putIfAbsent(part, numbers.size())));
    Parts alike = new Parts(numbers.size());
    Map<Integer, AlgebraicEquation> equations = new HashMap<>();
    for (Map.Entry<Certificate, Theorem> one : proved) {
      budgetCheck.run();
      List<Integer> ends =
          subjects(one.getKey()).stream().map(part -> requireNonNull(numbers.get(part))).toList();
      alike.join(ends.get(0), ends.get(ends.size() - 1));
      if (isPlain(one.getKey())) {
        one.getValue().check.equation.ifPresent(equation -> equations.put(ends.get(0), equation));
      }
    }
    List<Certificate.Part> all = List.copyOf(numbers.keySet());
    List<Theorem> theorems = new ArrayList<>();
    for (List<Integer> part : alike.all()) {
      theorems.add(
          theorem(
              part.stream().map(all::get).toList(),
              part.stream()
                  .flatMap(number -> Stream.ofNullable(equations.get(number)))
                  .findFirst()));
    }
    return theorems;
  }

  private static Theorem theorem(
      List<Certificate.Part> alike, Optional<AlgebraicEquation> equation) {
    List<String> names = alike.stream().map(Certificate.Part::name).toList();
    String first = names.get(0);
    String report =
        !alike.get(0).by().isEmpty()
            ? Statements.allAlike(alike.size() == 1 ? List.of(alike.get(0), alike.get(0)) : alike)
            : names.size() == 1 && equation.isPresent()
                ? statement(first, equation.get())
                : statement(names.size() == 1 ? List.of(first, first) : names)
                    + equation.map(one -> ", and " + statement("each", one)).orElse("");
    return new Theorem(
        new Check(true, report, names.stream().distinct().toList(), equation),
        alike.get(0).by().isEmpty() ? Optional.empty() : scope(alike, JOINED),
        Optional.empty());
  }

  private static Optional<Scope> scope(List<Certificate.Part> parts, Certificate.Sizes sizes) {
    return Optional.of(
        new Scope(
            parts.stream().map(part -> Map.entry(part.name(), List.copyOf(part.by()))).toList(),
            sizes.shift(),
            sizes.from()));
  }

  private static Theorem check(Certificate certificate, BudgetCheck budgetCheck) {
    List<String> names = certificate.classes().stream().map(Certificate.Part::name).toList();
    try {
      budgetCheck.run();
      Optional<Equation> proved = Checker.check(certificate, budgetCheck);
      Optional<AlgebraicEquation> equation =
          proved.filter(any -> isPlain(certificate)).map(AlgebraicEquation::new);
      Optional<DistributionEquation> distribution =
          proved
              .filter(any -> names.size() == 1 && !isPlain(certificate))
              .map(one -> new DistributionEquation(one, certificate.classes().get(0).by()));
      String report =
          names.size() == 2
              ? statement(certificate)
              : distribution.isPresent()
                  ? distribution.get().statement(names.get(0))
                  : statement(names.get(0), equation.orElseThrow());
      return new Theorem(
          new Check(true, report, names, equation),
          isPlain(certificate)
              ? Optional.empty()
              : scope(certificate.classes(), certificate.compared()),
          distribution);
    } catch (Refusal e) {
      return Theorem.refused(requireNonNull(e.getMessage()), names);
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
