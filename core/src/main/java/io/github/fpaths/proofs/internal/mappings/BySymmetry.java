package io.github.fpaths.proofs.internal.mappings;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A symmetry of the square between two pattern classes, or the identity of any class. */
public record BySymmetry(
    List<CombinatorialClass<?>> sets, Symmetry symmetry, List<Map.Entry<String, String>> kept)
    implements Mapping {
  /** The map from one side. */
  public Symmetry from(int side) {
    return side == 0 ? symmetry : symmetry.inverse();
  }

  @Override
  @SuppressWarnings("unchecked") // A class has the objects of its kind.
  public @Nullable Value apply(int side, Value object, Budget budget) {
    if (((CombinatorialClass<Value>) sets.get(side)).witness(object, budget).isPresent()) {
      return null;
    }
    if (!(object instanceof Sequence sequence)) {
      return object;
    }
    ObjectKind<Sequence> kind = (ObjectKind<Sequence>) Study.basisOf(sets.get(side)).kind();
    return Study.basisOf(sets.get(1 - side))
        .kind()
        .fromZero(from(side).apply(kind.toZero(sequence)));
  }

  /** That keeps every statistic, also those that the checker does not know. */
  private boolean isIdentity() {
    return symmetry.maps().isEmpty()
        && kept.stream().allMatch(pair -> pair.getKey().equals(pair.getValue()));
  }

  @Override
  public Certificate certificate() {
    Certificate.Part own = Certificate.Part.of(symmetry.first(), List.of());
    return Grammars.needsNoRule(own.name())
        ? Certificate.of(Certificate.Claim.TRANSLATION, List.of(own, own), null)
        : isIdentity()
            ? symmetry.certificate()
            : symmetry.certificate(
                kept.stream().map(Map.Entry::getKey).toList(),
                kept.stream().map(Map.Entry::getValue).toList());
  }

  @Override
  public void write(int side, Document document) {
    document.paragraph(
        Grammars.needsNoRule(symmetry.first())
            ? "Map each member to itself."
            : from(side).sentences());
  }
}
