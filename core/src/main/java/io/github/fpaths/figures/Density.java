package io.github.fpaths.figures;

import io.github.fpaths.internal.scene.Layout;
import java.util.ArrayList;
import java.util.List;

/** Counts lattice points in a grid of bins, which double in size whenever a point falls outside. */
final class Density implements Layout.Points {
  private static final int BINS = 102;

  long objects;
  private long[][] counts = new long[BINS][BINS];
  private int shiftX;
  private int shiftY;
  private int leastX = Integer.MAX_VALUE;
  private int leastY = Integer.MAX_VALUE;
  private int mostX;
  private int mostY;

  @Override
  public void add(int x, int y) {
    while (x >> shiftX >= BINS || y >> shiftY >= BINS) {
      widen(x >> shiftX >= BINS ? 1 : 0, y >> shiftY >= BINS ? 1 : 0);
    }
    counts[x >> shiftX][y >> shiftY]++;
    leastX = Math.min(leastX, x);
    leastY = Math.min(leastY, y);
    mostX = Math.max(mostX, x);
    mostY = Math.max(mostY, y);
  }

  private void widen(int byX, int byY) {
    long[][] wider = new long[BINS][BINS];
    for (int i = 0; i < BINS; i++) {
      for (int j = 0; j < BINS; j++) {
        wider[i >> byX][j >> byY] += counts[i][j];
      }
    }
    counts = wider;
    shiftX += byX;
    shiftY += byY;
  }

  /** Each bin that was hit, with the mean number of hits on one of its points by one object. */
  List<Charts.Cell> cells() {
    List<Charts.Cell> cells = new ArrayList<>();
    for (int i = 0; i < BINS; i++) {
      for (int j = 0; j < BINS; j++) {
        long x0 = Math.max(leastX, i << shiftX);
        long y0 = Math.max(leastY, j << shiftY);
        long x1 = Math.min(mostX + 1L, (i + 1L) << shiftX);
        long y1 = Math.min(mostY + 1L, (j + 1L) << shiftY);
        if (counts[i][j] > 0) {
          cells.add(
              new Charts.Cell(
                  x0, y0, x1, y1, counts[i][j] / ((double) objects * (x1 - x0) * (y1 - y0))));
        }
      }
    }
    return cells;
  }
}
