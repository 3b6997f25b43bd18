package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.formulas.internal.Expanded;
import io.github.fpaths.internal.BudgetCheck;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * A proof in a form that can be stored, and checked from the definitions on without any search.
 * Immutable.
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

  private final Certificate certificate;

  ProofCertificate(Certificate certificate) {
    this.certificate = certificate;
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
    return CertificateFile.write(certificate);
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
    List<String> names = certificate.classes().stream().map(Certificate.Part::name).toList();
    try {
      Optional<AlgebraicEquation> equation =
          Checker.check(certificate, BudgetCheck.of(budget)).map(AlgebraicEquation::new);
      String report =
          names.size() == 2
              ? String.join(" and ", names) + " are equinumerous at every size"
              : "the generating function of "
                  + names.get(0)
                  + " is the one power series A = "
                  + Expanded.start(equation.orElseThrow().firstTerms())
                  + " with "
                  + equation.orElseThrow();
      return new Check(true, report, names, equation);
    } catch (Refusal e) {
      return new Check(false, requireNonNull(e.getMessage()), names, Optional.empty());
    }
  }
}
