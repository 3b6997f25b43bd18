package io.github.fpaths.proofs.internal.mappings;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.classes.Family;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's bijection between two of the seven families, through their F-paths. */
public record ByThePaper(List<Family<?>> families) implements Mapping {
  /** Its steps are of all five kinds. */
  private static final FPath EXAMPLE = FPath.parse("(0,1)(0,1)(2,1)(1,1)(0,1)(1,0)(0,1)(2,0)");

  @Override
  public int least(int side) {
    return families.get(side).sizeOffset();
  }

  @Override
  @SuppressWarnings("unchecked") // A family is given its own objects.
  public Value apply(int side, Value object, Budget budget) {
    FPath path = ((Family<Value>) families.get(side)).toFPath(object);
    return families.get(1 - side).fromFPath(path);
  }

  @Override
  public @Nullable Certificate certificate() {
    return null;
  }

  @Override
  public void write(int side, Document document) {
    Family<?> source = families.get(side);
    Family<?> target = families.get(1 - side);
    document.section(
        "Bijection",
        "An F-path has the steps $(0,1)$, and $(a,b)$ with $a >= 1$ and $b <= 1$, and never goes"
            + " below the diagonal. For each family the paper builds a member from an F-path, a"
            + " step at a time, and shows that every member but an empty one is built in one way."
            + " Map a member to the one with the same F-path. The command `trace` names the paper's"
            + " case for each step.");
    document.section(
        "Example",
        "The last line has a member and its image, and each earlier line those of a prefix of their"
            + " F-path.");
    Table table = new Table("step", "`" + source.title() + "`", "`" + target.title() + "`");
    for (int length = 0; length <= EXAMPLE.size(); length++) {
      FPath prefix = EXAMPLE.prefix(length);
      table.add(
          length == 0 ? "start" : "`" + EXAMPLE.step(length) + "`",
          "`" + source.fromFPath(prefix) + "`",
          "`" + target.fromFPath(prefix) + "`");
    }
    document.table(table);
  }
}
