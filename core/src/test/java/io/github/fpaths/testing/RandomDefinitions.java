package io.github.fpaths.testing;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded names of classes of paths and of specifications, small enough to be solved at once. */
public final class RandomDefinitions {
  private RandomDefinitions() {}

  /** Unless they are {@code steep}, no step rises or falls by more than 1. */
  public static String paths(Random random, boolean steep) {
    String steps =
        "paths(u="
            + pick(random, "1", "(2,1)", steep ? "2" : "1")
            + ",d="
            + pick(random, "-1", steep ? "-2" : "-1")
            + ",h="
            + pick(random, "0", "(2,0)", "-1")
            + pick(random, "", "", ";end=any", ";floor=none", ";size=uh", ";end=any;floor=none");
    return steps + "):" + some(random, 2, ",", () -> pattern(random));
  }

  private static String pattern(Random random) {
    String letters =
        pick(random, "u", "d", "h")
            + some(random, 2, "", () -> pick(random, "u", "d", "h", "u", "d", "-u"));
    return pick(random, "", "", "", "", "^")
        + letters
        + pick(random, "", "", "", "", "$")
        + pick(random, "", "", "", "", "@0", "@1", "@even", "@odd", "@2..", "@1..2");
  }

  public static String specification(Random random) {
    Supplier<String> factor = () -> pick(random, "A", "B", "B", "t", "2", "SEQ(x)", "(1 + B)");
    Supplier<String> term = () -> pick(random, "x*", "x^2*") + some(random, 2, "*", factor);
    Supplier<String> sum =
        () -> pick(random, "1", "x", "3", "x^3") + " + " + some(random, 2, " + ", term);
    return "spec(A = " + pick(random, "", "B + ") + sum.get() + " + x*B; B = " + sum.get() + ")";
  }

  private static String some(Random random, int most, String sign, Supplier<String> item) {
    return Stream.generate(item).limit(1 + random.nextInt(most)).collect(joining(sign));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
