package org.example.consumer;

import io.github.fpaths.avoidance.Permutations;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.Families;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;

/** Maps a permutation to a tree, and counts a family and a pattern class. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    FPath path = Families.PERM.toFPath(Permutation.parse("312"));
    System.out.println(Families.TREE.fromFPath(path));

    Query byAscents = Query.all().by("asc").using(CountMethod.SERIES);
    System.out.println(Families.PERM.count(4, byAscents).counts());

    System.out.println(Permutations.avoiding("1324").count(10));
  }
}
