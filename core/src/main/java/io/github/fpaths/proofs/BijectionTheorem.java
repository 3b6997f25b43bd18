package io.github.fpaths.proofs;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.proofs.internal.PaperMap;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import java.util.List;
import java.util.Map;

/** What is said of a bijection before its map: the theorem, its statistics and the definitions. */
final class BijectionTheorem {
  private BijectionTheorem() {}

  /** For one that maps the members from some least size. */
  static void write(Bijection<?, ?> map, int least, Document document) {
    CombinatorialClass<?> source = map.source();
    CombinatorialClass<?> target = map.target();
    List<Map.Entry<String, String>> kept = map.keptStatistics();
    int shift = map.shift();
    boolean cited = map.method() == Bijection.Method.PAPER;
    document.section(
        "Theorem",
        "The map below is a bijection from `"
            + (cited ? source.title() : Study.nameOf(source))
            + (shift == 0 ? "`" : "` at size $n$")
            + " to `"
            + (cited ? target.title() : Study.nameOf(target))
            + (shift == 0
                ? "` at every size"
                : "` at size $n "
                    + (shift > 0 ? "+ " : "- ")
                    + Math.abs(shift)
                    + "$, for every $n$")
            + (least == 0 ? "" : " from " + least)
            + (cited
                ? ". It is that of " + PaperMap.AUTHORS + ", and rests on their paper."
                : ". The checker has passed this."));
    if (!kept.isEmpty()) {
      document.section(
          "Statistics",
          "A statistic of a nonempty member equals one of its "
              + (shift == 0 ? "image:" : "nonempty image:"));
    }
    kept.forEach(pair -> document.line("`" + pair.getKey() + "` = `" + pair.getValue() + "`"));
    if (map.method() != Bijection.Method.SYMMETRY) {
      DefinitionProse.write(
          List.of(source, target),
          List.of(
              kept.stream().map(Map.Entry::getKey).toList(),
              kept.stream().map(Map.Entry::getValue).toList()),
          document);
    }
  }
}
