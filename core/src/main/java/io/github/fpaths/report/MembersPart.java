package io.github.fpaths.report;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.figures.HeatMap;
import io.github.fpaths.internal.Text;
import io.github.fpaths.sampling.ApproximateSampler;
import io.github.fpaths.sampling.Diagnostic;
import io.github.fpaths.sampling.Sample;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The members of a small size, some random ones, and a heat map of large ones. */
final class MembersPart {
  private static final int MAX_LISTED = 30;
  private static final int LAST_LISTED_SIZE = 8;
  private static final int DRAWN = 3;

  /** The text of a tree can be long at any size. */
  private static final int MAX_LISTED_LETTERS = 1200;

  private static final int MAX_CAPTION_LETTERS = 240;
  private static final int MAX_DRAWN_LETTERS = 3000;
  private static final int SAMPLES = 1000;

  /** Each size is tried if those before it fail. */
  private static final List<Integer> DRAWN_SIZES = List.of(12, 8);

  private static final List<Integer> HEAT_SIZES = List.of(40, 20, 10);

  private static final String TASK = "the sampling";

  /** In points. */
  private static final double HEAT_WIDTH = 250;

  /** Only an approximate sample has a diagnostic. */
  private record Drawn<T extends Value>(List<T> objects, Optional<Diagnostic> diagnostic) {}

  private MembersPart() {}

  static <T extends Value> Part of(
      CombinatorialClass<T> set, List<BigInteger> counts, Schedule time) {
    int small =
        IntStream.range(1, Math.min(counts.size(), LAST_LISTED_SIZE + 1))
            .filter(
                n ->
                    counts.get(n).signum() > 0
                        && counts.get(n).compareTo(BigInteger.valueOf(MAX_LISTED)) <= 0)
            .filter(n -> letters(set.list(n).toList()) <= MAX_LISTED_LETTERS)
            .max()
            .orElse(0);
    List<String> listed = small == 0 ? List.of() : spelt(set.list(small).toList());
    Optional<Drawn<T>> few = sample(set, counts, DRAWN_SIZES, DRAWN, time.share(0.25));
    Optional<Drawn<T>> many = sample(set, counts, HEAT_SIZES, SAMPLES, time);
    Optional<HeatMap> heat = many.map(sample -> HeatMap.of(set, sample.objects().stream()));
    String why = time.interruption(TASK).map(sentence -> " " + sentence).orElse("");
    return new Part(
        Part.Topic.MEMBERS,
        page -> {
          if (!listed.isEmpty()) {
            page.statement(
                Status.EXACT,
                "",
                (listed.size() == 1
                        ? "The one member of size " + small + " is "
                        : "The " + listed.size() + " members of size " + small + " are ")
                    + String.join(listed.get(0).contains(",") ? "; " : ", ", listed)
                    + ".");
          }
          few.filter(sample -> letters(sample.objects()) <= MAX_DRAWN_LETTERS)
              .ifPresent(
                  sample -> examples(set, sample.objects().stream().distinct().toList(), page));
          heat.ifPresentOrElse(
              map -> heatMap(map, many.orElseThrow(), page),
              () -> page.paragraph("Too few members were drawn for a heat map." + why));
        });
  }

  /** Each size is tried exactly, and then approximately. A poor sample is not used. */
  private static <T extends Value> Optional<Drawn<T>> sample(
      CombinatorialClass<T> set,
      List<BigInteger> counts,
      List<Integer> sizes,
      int count,
      Schedule time) {
    for (int i = 0; i < sizes.size(); i++) {
      int size = inhabited(counts, sizes.get(i));
      Schedule share = time.share(i + 1 < sizes.size() ? 0.7 : 1);
      Optional<Drawn<T>> drawn =
          share
              .share(0.4)
              .unrecorded()
              .attempt(
                  TASK,
                  budget ->
                      new Drawn<>(
                          set.samples(size, Map.of(), new Random(1), budget).limit(count).toList(),
                          Optional.empty()))
              .or(() -> approximately(set, size, count, share))
              .filter(found -> size > 0 && !found.objects().isEmpty());
      if (drawn.isPresent()) {
        return drawn;
      }
    }
    return Optional.empty();
  }

  private static <T extends Value> Optional<Drawn<T>> approximately(
      CombinatorialClass<T> set, int size, int count, Schedule time) {
    Optional<Sample<T>> sample =
        time.attempt(
            TASK,
            budget ->
                ApproximateSampler.standard()
                    .sample(set, size, Map.of(), count, new Random(1), budget));
    if (sample.filter(Sample::isCutShort).isPresent()) {
      time.ranOut(TASK);
    }
    return sample
        .filter(found -> count == DRAWN || !found.isPoor())
        .map(found -> new Drawn<>(found.objects(), found.diagnostic()));
  }

  /** A size, or the last one before it if the class is known to have no member there. */
  static int inhabited(List<BigInteger> counts, int wanted) {
    int size = wanted;
    while (size < counts.size() && counts.get(size).signum() == 0 && size > 0) {
      size--;
    }
    return size;
  }

  private static long letters(List<? extends Value> members) {
    return members.stream().mapToLong(one -> one.toString().length()).sum();
  }

  /** The members as code. Sequences need no commas if all their entries are digits. */
  static List<String> spelt(List<? extends Value> members) {
    boolean digits =
        members.stream()
            .allMatch(one -> one instanceof Sequence && one.toString().matches("\\d(,\\d)*"));
    return members.stream()
        .map(one -> "`" + (digits ? one.toString().replace(",", "") : one.toString()) + "`")
        .toList();
  }

  private static <T extends Value> void examples(
      CombinatorialClass<T> set, List<T> members, Page page) {
    page.figure(
        members.stream().map(member -> Figures.of(set, member).withoutCaptions()).toList(),
        (members.size() == 1 ? "A random member" : "Random members")
            + " of size "
            + members.get(0).size()
            + (letters(members) <= MAX_CAPTION_LETTERS
                ? ": " + String.join("; ", spelt(members))
                : "")
            + ".");
  }

  private static void heatMap(HeatMap map, Drawn<?> sample, Page page) {
    page.figure(
        List.of(map.figure().withoutCaptions().withWidth(HEAT_WIDTH)),
        "The shape of a typical member of size "
            + sample.objects().get(0).size()
            + " ("
            + Status.ESTIMATED.mark("from " + Text.grouped(map.objects()))
            + sample
                .diagnostic()
                .map(
                    check ->
                        " approximately uniform samples, worth about "
                            + Text.grouped(check.effectiveSize())
                            + " independent ones")
                .orElse(" uniform samples")
            + "). The stronger a shade, the larger the share of the members that pass through it.");
    List<String> axes = map.axes();
    page.numbers(
        "the numbers of the heat map",
        Stream.concat(
            Stream.of(axes.get(0) + " from,to," + axes.get(1) + " from,to,samples"),
            map.cells().stream()
                .map(
                    cell ->
                        cell.xFrom()
                            + ","
                            + cell.xTo()
                            + ","
                            + cell.yFrom()
                            + ","
                            + cell.yTo()
                            + ","
                            + cell.hits())));
  }
}
