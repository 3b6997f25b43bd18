package io.github.fpaths.explorer;

import io.github.fpaths.classes.CombinatorialClass;
import java.util.LinkedHashMap;
import java.util.Map;

/** A class in words, with the definition of each statistic by its name. */
record ClassInfo(String name, String definition, Map<String, String> statistics) {
  static ClassInfo of(CombinatorialClass<?> set) {
    Map<String, String> statistics = new LinkedHashMap<>();
    set.statistics()
        .forEach(statistic -> statistics.put(statistic.name(), statistic.description()));
    return new ClassInfo(set.name(), set.definition(), statistics);
  }
}
