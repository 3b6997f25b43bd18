package io.github.fpaths.benchmarks;

import io.github.fpaths.NotAMemberException;
import io.github.fpaths.classes.Family;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import java.util.function.Supplier;

/** The library's operations on one object, each with its input prepared. */
final class Operations {
  private Operations() {}

  static <T extends Value> Supplier<Object> prepare(
      String operation, Family<T> family, FPath path) {
    T member = family.fromFPath(path);
    return switch (operation) {
      case "phi" -> () -> family.toFPath(member);
      case "psi" -> () -> family.fromFPath(path);
      case "witness" -> witness(family, spoiled(member));
      case "statistics" -> () -> family.statisticsOf(member);
      case "decompose" -> () -> family.decompose(member);
      default -> throw new IllegalArgumentException(operation);
    };
  }

  /** Where a value holds its family's rules, reading it is the test of membership. */
  private static <T extends Value> Supplier<Object> witness(Family<T> family, String text) {
    try {
      T object = family.parseValue(text);
      return () -> family.witness(object).orElseThrow();
    } catch (NotAMemberException whileReading) {
      return () -> refusal(family, text);
    }
  }

  private static NotAMemberException refusal(Family<?> family, String text) {
    try {
      family.parseValue(text);
    } catch (NotAMemberException e) {
      return e;
    }
    throw new IllegalStateException("the fault was missed");
  }

  /** The member with a fault at its far end, so that a test must pass over all of it. */
  private static String spoiled(Value member) {
    String text = member.toString();
    int n = member.size();
    if (member instanceof Permutation) {
      return text + "," + (n + 2) + "," + (n + 3) + "," + (n + 4) + "," + (n + 1);
    }
    if (member instanceof InversionSequence) {
      return text + "," + n + "," + (n - 1) + "," + n;
    }
    if (member instanceof WeightedTree) {
      return text.substring(0, text.length() - 1) + ",3(*,*))";
    }
    if (member instanceof FPath) {
      return text + "(" + (n + 2) + ",1)";
    }
    return text + (member instanceof SchroderPath ? "uuuddd" : "r");
  }
}
