package io.github.fpaths.figures;

import io.github.fpaths.scenes.Layout;
import java.util.ArrayList;
import java.util.List;

/** Counts lattice points in a grid of bins, which double in size whenever a point falls outside. */
final class Density implements Layout.Points {
  private static final int BINS = 102;

  long objects;

  /** The rows start at bin −BINS, as y may be negative. */
  private long[][] counts = new long[BINS][2 * BINS];

  private int shiftX;
  private int shiftY;
  private int leastX = Integer.MAX_VALUE;
  private int leastY = Integer.MAX_VALUE;
  private int mostX;
  private int mostY = Integer.MIN_VALUE;

  @Override
  public void add(int x, int y) {
    leastX = Math.min(leastX, x);
    leastY = Math.min(leastY, y);
    mostX = Math.max(mostX, x);
    mostY = Math.max(mostY, y);
    while (x >> shiftX >= BINS) {
      widen(1, 0);
    }
    while ((Math.max(0, mostY) >> shiftY) - (Math.min(0, leastY) >> shiftY) >= BINS) {
      widen(0, 1);
    }
    counts[x >> shiftX][BINS + (y >> shiftY)]++;
  }

  private void widen(int byX, int byY) {
    long[][] wider = new long[BINS][2 * BINS];
    for (int i = 0; i < BINS; i++) {
      for (int j = -BINS; j < BINS; j++) {
        wider[i >> byX][BINS + (j >> byY)] += counts[i][BINS + j];
      }
    }
    counts = wider;
    shiftX += byX;
    shiftY += byY;
  }

  /** Each bin that was hit, cut to the range of the points. */
  List<HeatMap.Cell> cells() {
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (int i = 0; i < BINS; i++) {
      for (int j = -BINS; j < BINS; j++) {
        if (counts[i][BINS + j] > 0) {
          int x0 = Math.max(leastX, i << shiftX);
          int y0 = Math.max(leastY, j << shiftY);
          int x1 = (int) Math.min(mostX, ((i + 1L) << shiftX) - 1);
          int y1 = (int) Math.min(mostY, ((j + 1L) << shiftY) - 1);
          double points = (x1 - x0 + 1.0) * (y1 - y0 + 1.0);
          cells.add(
              new HeatMap.Cell(
                  x0, x1, y0, y1, counts[i][BINS + j], counts[i][BINS + j] / (objects * points)));
        }
      }
    }
    return cells;
  }
}
