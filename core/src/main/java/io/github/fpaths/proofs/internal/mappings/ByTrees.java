package io.github.fpaths.proofs.internal.mappings;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.bijections.TreeBijection;
import io.github.fpaths.proofs.internal.prose.IsomorphismProse;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An isomorphism between generating trees of two pattern classes. */
public final class ByTrees implements Mapping {
  private final List<Basis<?>> bases;
  private final IsomorphismSearch.Found found;
  private final List<TreeBijection> walks;

  public ByTrees(Basis<?> first, Basis<?> second, IsomorphismSearch.Found found) {
    this.found = found;
    bases = List.of(first, second);
    walks = List.of(new TreeBijection(found, true), new TreeBijection(found, false));
  }

  /** The map from one side. */
  public TreeBijection from(int side) {
    return walks.get(side);
  }

  /** The tree knows its members, far sooner than a search for the patterns would. */
  @Override
  @SuppressWarnings("unchecked") // A class has the objects of its kind.
  public @Nullable Value apply(int side, Value object, Budget budget) {
    ObjectKind<Sequence> kind = (ObjectKind<Sequence>) bases.get(side).kind();
    Sequence sequence = (Sequence) object;
    int[] image =
        kind.fault(sequence.toArray()).isEmpty()
            ? from(side).apply(kind.toZero(sequence), BudgetCheck.of(budget))
            : null;
    return image == null ? null : bases.get(1 - side).kind().fromZero(image);
  }

  @Override
  public Certificate certificate() {
    return found.certificate();
  }

  @Override
  public void write(int side, Document document) {
    new IsomorphismProse(found, bases.get(0), bases.get(1), side == 0).write(document);
  }
}
