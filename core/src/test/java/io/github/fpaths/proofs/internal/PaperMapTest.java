package io.github.fpaths.proofs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.StatisticPairs;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperMapTest {
  private static final List<FPath> PATHS =
      IntStream.rangeClosed(0, 4).boxed().flatMap(Families.FPATH::list).toList();

  private static <T extends Value> List<Long> values(Family<T> family, String formula) {
    Statistic<T> statistic = family.statistic(formula);
    return PATHS.stream()
        .map(path -> statistic.valueOn(family.fromFPath(path)).orElseThrow())
        .toList();
  }

  @Test
  void whatItIsSaidToKeepItKeepsOnEverySmallObject() {
    for (Family<?> first : Families.all()) {
      for (Family<?> second : Families.all()) {
        PaperMap map = PaperMap.between(first, second).orElseThrow();
        assertThat(map.keeps(map.kept())).isTrue();
        assertThat(map.kept())
            .hasSize(3)
            .allMatch(pair -> values(first, pair.getKey()).equals(values(second, pair.getValue())));
        for (Statistic<?> left : first.statistics()) {
          for (Statistic<?> right : second.statistics()) {
            for (String constant : List.of("-1", "", "+1")) {
              if (map.keeps(List.of(Map.entry(left.name(), right + constant)))) {
                assertThat(values(first, left.name()))
                    .as("%s %s, %s %s%s", first, left, second, right, constant)
                    .isEqualTo(values(second, right + constant));
              }
            }
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "perm;inv021;block=first;true",
        "av:2341,2431,3241;I(101,021);BLOCK = first, asc=omit;true",
        "perm;inv021;crit=omit+single+1;true",
        "perm;inv021;des=distinct-1;true",
        "perm;inv021;des=n-omit-1;true",
        "schroder;perm;n-hdd=des;true",
        "schroder;perm;hdd=n-des-1;true",
        "schroder;perm;hdd=n-des;false",
        "inv102;tree;prmx-max=rootdeg;true",
        "perm;tree;bone=bone;true",
        "perm;perm;inv=inv;true",
        "perm;inv021;block=first,lrmin=saturated;false",
        "perm;inv021;asc=asc;false",
        "inv102;inv021;max=max;false",
        "inv102;tree;prmx=rootdeg;false",
        "perm;schroder;block=hox;false"
      })
  void claimsWhatFollowsFromThePaper(String first, String second, String keep, boolean follows) {
    PaperMap map = PaperMap.between(Classes.parse(first), Classes.parse(second)).orElseThrow();
    assertThat(map.keeps(StatisticPairs.read("keep", keep))).isEqualTo(follows);
  }
}
