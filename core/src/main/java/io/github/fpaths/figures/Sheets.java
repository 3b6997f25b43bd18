package io.github.fpaths.figures;

import io.github.fpaths.internal.scene.Element;
import io.github.fpaths.internal.scene.Ink;
import io.github.fpaths.internal.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Several scenes on one sheet, as wide as a page. */
final class Sheets {
  private static final double WIDTH = 460;
  private static final double GAP = 12;
  private static final double LINE = 14;

  private Sheets() {}

  /** In rows that wrap, standing on their captions. */
  static Figure sideBySide(String title, List<String> captions, List<Scene> scenes) {
    List<List<Panel>> rows = new ArrayList<>();
    double used = WIDTH;
    for (int i = 0; i < scenes.size(); i++) {
      Panel panel =
          Panel.fitted(
              scenes.get(i),
              captions.get(i),
              scenes.get(i).form() == Scene.Form.STRIP ? 162 : 102,
              102);
      if (used + GAP + cell(panel) > WIDTH) {
        rows.add(new ArrayList<>());
        used = -GAP;
      }
      rows.get(rows.size() - 1).add(panel);
      used += GAP + cell(panel);
    }
    double width = rows.stream().mapToDouble(Sheets::width).max().orElseThrow();
    List<Panel> panels = new ArrayList<>();
    double y = -GAP;
    for (List<Panel> row : rows) {
      y += GAP + row.stream().mapToDouble(Panel::height).max().orElseThrow();
      double x = (width - width(row)) / 2;
      for (Panel panel : row) {
        panels.add(panel.placed(x + (cell(panel) - panel.width()) / 2, y - panel.height()));
        panels.add(centred(panel.heading, x + cell(panel) / 2, y + LINE / 2 + 2));
        x += cell(panel) + GAP;
      }
      y += LINE;
    }
    return new Figure(title, panels, width, y);
  }

  private static double cell(Panel panel) {
    return Math.max(panel.width(), text(panel.heading).width());
  }

  private static double width(List<Panel> row) {
    return row.stream().mapToDouble(panel -> cell(panel) + GAP).sum() - GAP;
  }

  /** A table whose columns each have one scale. In row i, what step i made is marked. */
  static Figure table(
      String title, List<String> columns, List<String> headings, List<List<Scene>> rows) {
    double indent =
        headings.stream().mapToDouble(heading -> text(heading).width()).max().orElseThrow()
            + GAP / 2;
    double shares = rows.get(0).stream().mapToDouble(Sheets::share).sum();
    // A long trace outgrows the page sooner than lose its weights and dashes.
    double perShare =
        Math.min(
            110,
            Math.max(4.6 * rows.size(), (WIDTH - indent - 1.3 * GAP * columns.size()) / shares));
    Panel[][] cells = new Panel[rows.size()][columns.size()];
    double[] lefts = new double[columns.size() + 1];
    lefts[0] = indent;
    List<Panel> panels = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      double wide = rows.stream().mapToDouble(row -> row.get(column).width()).max().orElseThrow();
      double high = rows.stream().mapToDouble(row -> row.get(column).height()).max().orElseThrow();
      Scene first = rows.get(0).get(c);
      double[] units =
          Panel.units(first.form(), wide, high, perShare * share(first), Math.max(50, perShare));
      double width = text(columns.get(c)).width();
      for (int r = 0; r < rows.size(); r++) {
        cells[r][c] =
            new Panel(
                rows.get(r).get(c), headings.get(r) + ", " + columns.get(c), units[0], units[1], r);
        width = Math.max(width, cells[r][c].width());
      }
      panels.add(text(columns.get(c)).placed(lefts[c], 0));
      lefts[c + 1] = lefts[c] + width + GAP / 2;
    }
    double y = LINE;
    for (int r = 0; r < rows.size(); r++) {
      y += Math.max(LINE, Arrays.stream(cells[r]).mapToDouble(Panel::height).max().orElseThrow());
      Panel heading = text(headings.get(r));
      panels.add(heading.placed(0, y - heading.height()));
      for (int c = 0; c < columns.size(); c++) {
        panels.add(cells[r][c].placed(lefts[c], y - cells[r][c].height()));
      }
      y += GAP / 2;
    }
    return new Figure(title, panels, lefts[columns.size()] - GAP / 2, y - GAP / 2);
  }

  private static double share(Scene scene) {
    return scene.form() == Scene.Form.STRIP ? 2 : scene.form() == Scene.Form.TREE ? 1.4 : 1;
  }

  private static Panel text(String text) {
    Scene scene = new Scene(Scene.Form.SQUARE);
    scene.label(Ink.TEXT, Element.NO_STEP, 0, 0, Element.Side.CENTRE, text);
    return Panel.fitted(scene, "", 1, 1);
  }

  private static Panel centred(String text, double x, double y) {
    Panel panel = text(text);
    return panel.placed(x - panel.width() / 2, y - panel.height() / 2);
  }
}
