package io.github.fpaths.proofs.internal;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Definition;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some of "inverse", "reverse", "complement" and "rotation", in turn, that map one class to
 * another.
 */
public record Symmetry(String first, String second, List<String> maps) {
  /**
   * The simplest that the checker accepts, or null. None at all is needed between equal classes.
   */
  public static @Nullable Symmetry between(String first, String second, BudgetCheck budgetCheck) {
    return between(first, List.of(), second, List.of(), budgetCheck);
  }

  /** The same for one that takes some statistics of the first class to those of the second. */
  public static @Nullable Symmetry between(
      String first,
      List<String> firstBy,
      String second,
      List<String> secondBy,
      BudgetCheck budgetCheck) {
    List<Symmetry> all =
        candidates(first).stream().map(one -> new Symmetry(first, second, one.maps)).toList();
    return Stream.concat(all.stream().filter(Symmetry::givesTheSamePatterns), all.stream())
        .filter(symmetry -> symmetry.takes(firstBy, secondBy, budgetCheck))
        .findFirst()
        .orElse(null);
  }

  /** The eight maps of the square, the identity first, whether or not they keep the class. */
  public static List<Symmetry> candidates(String className) {
    return Stream.<List<String>>of(
            List.of(),
            List.of("reverse"),
            List.of("complement"),
            List.of("inverse"),
            List.of("rotation"),
            List.of("inverse", "reverse"),
            List.of("inverse", "complement"),
            List.of("inverse", "rotation"))
        .map(maps -> new Symmetry(className, className, maps))
        .toList();
  }

  /** Whether the checker accepts that it maps the classes so, with these statistics. */
  public boolean takes(List<String> firstBy, List<String> secondBy, BudgetCheck budgetCheck) {
    budgetCheck.run();
    try {
      Checker.check(certificate(firstBy, secondBy), budgetCheck);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  private boolean givesTheSamePatterns() {
    try {
      return Definition.of(first, maps).isSameAs(Definition.of(second, List.of()));
    } catch (Refusal e) {
      return false;
    }
  }

  /** Patterns that only imply one another need version 2. */
  public Certificate certificate() {
    return certificate(List.of(), List.of());
  }

  /** The claim that it takes some statistics to others, from size 1. */
  public Certificate certificate(List<String> firstBy, List<String> secondBy) {
    List<Certificate.Part> parts =
        List.of(
            new Certificate.Part(first, firstBy.isEmpty() ? null : firstBy, maps, null, null),
            Certificate.Part.of(second, secondBy));
    if (!firstBy.isEmpty()) {
      return Certificate.of(Certificate.Claim.SYMMETRY, parts, null)
          .at(new Certificate.Sizes(0, 1));
    }
    return givesTheSamePatterns()
        ? Certificate.of(Certificate.Claim.SYMMETRY, parts, null)
        : new Certificate(
            Certificate.FORMAT, 2, Certificate.Claim.SYMMETRY, parts, null, null, null, null);
  }

  public Symmetry inverse() {
    List<String> back = new ArrayList<>(maps);
    Collections.reverse(back);
    return new Symmetry(second, first, back);
  }

  /** Entries count from 0. */
  public int[] apply(int[] entries) {
    int[] image = entries;
    String letters =
        first.startsWith("word") ? first.substring("word".length(), first.indexOf(':')) : null;
    int largest =
        letters == null ? Arrays.stream(entries).max().orElse(0) : Integer.parseInt(letters) - 1;
    for (String map : maps) {
      int[] before = image;
      image = new int[before.length];
      for (int i = 0; i < before.length; i++) {
        switch (map) {
          case "inverse" -> image[before[i]] = i;
          case "reverse" -> image[before.length - 1 - i] = before[i];
          case "complement" -> image[i] = largest - before[i];
          default -> image[before.length - 1 - i] = largest - before[i];
        }
      }
    }
    return image;
  }

  /** The map and its proof, in two sentences. */
  public String sentences() {
    return "Map each member to "
        + describe()
        + ". That takes the patterns of one class to those of the other.";
  }

  /** What it makes of an object, as in "the reverse of the inverse of it". */
  public String describe() {
    return maps.isEmpty()
        ? "itself"
        : inverse().maps.stream()
            .map(map -> map.equals("rotation") ? "reverse complement" : map)
            .collect(joining(" of its ", "its ", ""))
            .replaceFirst("^its (.* of its)", "the $1");
  }
}
