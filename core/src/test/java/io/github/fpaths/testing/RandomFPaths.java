package io.github.fpaths.testing;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded F-paths of varied shapes. They are not uniform, since uniform paths stay low. */
public final class RandomFPaths {
  /** How often a path goes north, and the most height that one other step loses. */
  private record Shape(double north, int fall) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(0.55, 3), // near the typical path
          new Shape(0.85, 3), // high
          new Shape(0.25, 2), // low
          new Shape(0.93, Integer.MAX_VALUE), // long climbs and big falls
          new Shape(0.75, 8));

  private RandomFPaths() {}

  /** Paths of one length, which take the shapes in turn. Every second one ends at height 0. */
  public static List<FPath> varied(int length, int count, long seed) {
    Random random = new Random(seed);
    List<FPath> paths = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      paths.add(draw(length, SHAPES.get(i % SHAPES.size()), i % 2 == 1, random));
    }
    return paths;
  }

  private static FPath draw(int length, Shape shape, boolean lands, Random random) {
    List<Step> steps = new ArrayList<>();
    int height = 0;
    for (int i = 1; i <= length; i++) {
      Step step;
      if (lands && i == length) {
        step = falling(height, random);
      } else if (random.nextDouble() < shape.north()) {
        step = new Step(0, 1);
      } else {
        step = falling(random.nextInt(Math.min(height, shape.fall()) + 1), random);
      }
      steps.add(step);
      height += step.b() - step.a();
    }
    return FPath.of(steps);
  }

  /** Favours a = 1 and b = 1, which are cases of their own and rare among big falls. */
  private static Step falling(int fall, Random random) {
    int a =
        switch (random.nextInt(4)) {
          case 0 -> 1;
          case 1 -> fall + 1;
          default -> 1 + random.nextInt(fall + 1);
        };
    return new Step(a, a - fall);
  }
}
