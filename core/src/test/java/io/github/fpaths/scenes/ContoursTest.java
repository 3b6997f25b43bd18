package io.github.fpaths.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContoursTest {
  @Test
  void verticesOfOneDepthKeepTheirOrderAndDistance() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int[] parents = new int[1 + random.nextInt(60)];
      int[] depths = new int[parents.length];
      for (int v = 1; v < parents.length; v++) {
        parents[v] = v - 1;
        while (parents[v] > 0 && random.nextBoolean()) {
          parents[v] = parents[parents[v]];
        }
        depths[v] = depths[parents[v]] + 1;
      }
      double[] xs = Contours.places(parents);
      Map<Integer, Double> latest = new HashMap<>();
      for (int v = 0; v < xs.length; v++) {
        assertThat(xs[v]).isGreaterThanOrEqualTo(latest.getOrDefault(depths[v], -1.0) + 1);
        latest.put(depths[v], xs[v]);
      }
    }
  }

  @Test
  void aLeafStandsAboveItsSiblingsChildren() {
    assertThat(Contours.places(new int[] {-1, 0, 0, 2, 2, 2})).containsExactly(0.5, 0, 1, 0, 1, 2);
  }
}
