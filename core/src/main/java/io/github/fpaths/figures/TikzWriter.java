package io.github.fpaths.figures;

import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.scene.Element;
import io.github.fpaths.internal.scene.Ink;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a figure as TikZ in lattice coordinates, so that it is easy to edit. */
final class TikzWriter {
  private static final int LINE_LENGTH = 96;

  /** TeX is slow on a long path, and cannot hold a number past 16,383. */
  private static final int LINES_PER_PATH = 200;

  private static final double MAX_COORDINATE = 1000;

  private final StringBuilder tikz;
  private final Panel panel;
  private final String indent;

  /** Coordinates are written in multiples of these many lattice units. */
  private final double stepX;

  private final double stepY;

  private TikzWriter(StringBuilder tikz, Panel panel, String indent) {
    this.tikz = tikz;
    this.panel = panel;
    this.indent = indent;
    stepX = multiple(panel.scene.width());
    stepY = multiple(panel.scene.height());
  }

  private static double multiple(double extent) {
    return extent <= MAX_COORDINATE ? 1 : Math.pow(10, Math.ceil(Math.log10(extent / 100)));
  }

  static String write(Figure figure) {
    StringBuilder tikz =
        new StringBuilder(
            "\\begin{tikzpicture}[line join=round, inner sep=" + Panel.PADDING + "pt");
    if (figure.panels.size() == 1) {
      TikzWriter writer = new TikzWriter(tikz, figure.panels.get(0), "  ");
      tikz.append(", ").append(writer.units()).append("]\n");
      writer.elements();
    } else {
      tikz.append("]\n");
      figure.panels.forEach(panel -> new TikzWriter(tikz, panel, "    ").scope());
    }
    return tikz.append("\\end{tikzpicture}\n").toString();
  }

  /** The page is cut to the picture by TeX's own means, so no other package is needed. */
  static String document(Figure figure) {
    return """
    \\documentclass{article}
    \\usepackage{tikz}
    \\newsavebox{\\picturebox}
    \\begin{document}
    \\begin{lrbox}{\\picturebox}%
    """
        + write(figure).stripTrailing()
        + """
        %
        \\end{lrbox}
        \\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi
        \\pdfpagewidth=\\dimexpr\\wd\\picturebox+6pt\\relax
        \\pdfpageheight=\\dimexpr\\ht\\picturebox+\\dp\\picturebox+6pt\\relax
        \\hoffset=\\dimexpr3pt-1in\\relax
        \\voffset=\\hoffset
        \\shipout\\box\\picturebox
        \\end{document}
        """;
  }

  private String units() {
    return "x="
        + Panel.number(panel.unitX * stepX, 4)
        + "pt, y="
        + Panel.number(panel.unitY * stepY, 4)
        + "pt";
  }

  private void scope() {
    String place = "(" + points(panel.x) + "," + points(-panel.y) + ")";
    if (panel.heading.isEmpty() && panel.elements.get(0) instanceof Element.Label label) {
      tikz.append(
          "  \\node[font=\\footnotesize] at "
              + place
              + " {\\strut "
              + escaped(label.text())
              + "};\n");
      return;
    }
    tikz.append("  \\begin{scope}[shift={" + place + "}, " + units() + "]\n");
    elements();
    tikz.append("  \\end{scope}\n");
  }

  private void elements() {
    for (List<Element> run : panel.runs(false)) {
      Element first = run.get(0);
      if (first instanceof Element.Line) {
        for (int from = 0; from < run.size(); from += LINES_PER_PATH) {
          lines(run.subList(from, Math.min(run.size(), from + LINES_PER_PATH)));
        }
      } else if (first instanceof Element.Dot) {
        dots(run);
      } else if (first instanceof Element.Label) {
        labels(run);
      } else if (first instanceof Element.Grid grid) {
        statement(
            "\\draw[" + pen(grid.ink()) + ", step=1]",
            List.of(point(grid.x0(), grid.y0()), "grid", point(grid.x1(), grid.y1())));
      } else if (first.ink() != Ink.HINT) {
        run.forEach(element -> box((Element.Box) element));
      }
    }
  }

  private String pen(Ink ink) {
    double dash = panel.dash(ink);
    String ends =
        dash > 0
            ? ", dash pattern=on " + points(dash) + " off " + points(dash)
            : ink == Ink.MARK ? ", line cap=round" : "";
    return colour(ink, ", ") + "line width=" + points(panel.lineWidth(ink)) + ends;
  }

  private static String colour(Ink ink, String after) {
    return ink.rgb == 0 ? "" : ink.tikz + after;
  }

  private void lines(List<Element> run) {
    List<String> words = new ArrayList<>();
    Element.Line last = null;
    for (Element element : run) {
      Element.Line line = (Element.Line) element;
      if (last == null || last.x1() != line.x0() || last.y1() != line.y0()) {
        words.add(point(line.x0(), line.y0()));
      } else if ((last.x1() - last.x0()) * (line.y1() - line.y0())
              == (last.y1() - last.y0()) * (line.x1() - line.x0())
          && (last.x1() - last.x0()) * (line.x1() - line.x0())
                  + (last.y1() - last.y0()) * (line.y1() - line.y0())
              > 0) {
        // It goes straight on.
        words.remove(words.size() - 1);
      }
      words.add("-- " + point(line.x1(), line.y1()));
      last = line;
    }
    statement("\\draw[" + pen(run.get(0).ink()) + "]", words);
  }

  private void dots(List<Element> run) {
    Ink ink = run.get(0).ink();
    String fill = ink.rgb == 0 ? "\\fill" : "\\fill[" + ink.tikz + "]";
    for (int from = 0; from < run.size(); from += LINES_PER_PATH) {
      List<Element> some = run.subList(from, Math.min(run.size(), from + LINES_PER_PATH));
      forEach(
          "\\p",
          some.stream()
              .map(element -> point(((Element.Dot) element).x(), ((Element.Dot) element).y()))
              .toList(),
          fill + " \\p circle (" + points(panel.radius(ink)) + ")");
    }
  }

  private void labels(List<Element> run) {
    Map<Element.Side, List<String>> bySide = new EnumMap<>(Element.Side.class);
    for (Element element : run) {
      Element.Label label = (Element.Label) element;
      bySide
          .computeIfAbsent(label.side(), side -> new ArrayList<>())
          .add(
              Panel.number(label.x() / stepX, 3)
                  + "/"
                  + Panel.number(label.y() / stepY, 3)
                  + "/"
                  + (label.text().matches("[0-9]+")
                      ? label.text()
                      : "{" + escaped(label.text()) + "}"));
    }
    Ink ink = run.get(0).ink();
    String style =
        colour(ink, ", ")
            + "font="
            + (ink == Ink.TEXT
                ? "\\footnotesize"
                : panel.fontSize(ink) < 7 ? "\\tiny" : "\\scriptsize");
    String disc =
        ink == Ink.WEIGHT
            ? ", circle, draw, fill=white, inner sep=0pt, minimum size="
                + points(2 * panel.radius(ink))
            : "";
    bySide.forEach(
        (side, items) -> {
          String where =
              side == Element.Side.CENTRE ? "" : side.name().toLowerCase(Locale.ROOT) + ", ";
          forEach("\\x/\\y/\\t", items, "\\node[" + where + style + disc + "] at (\\x,\\y) {\\t}");
        });
  }

  private void box(Element.Box box) {
    String command =
        box.ink() == Ink.SHADE
            ? "\\filldraw[" + box.ink().tikz + "!" + Math.round(100 * box.shade()) + "]"
            : "\\draw[" + pen(box.ink()) + "]";
    statement(command, List.of(point(box.x0(), box.y0()), "rectangle", point(box.x1(), box.y1())));
  }

  private void forEach(String variables, List<String> items, String body) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      words.add((i == 0 ? "{" : "") + items.get(i) + (i == items.size() - 1 ? "}" : ","));
    }
    words.add(body);
    statement("\\foreach " + variables + " in", words);
  }

  private void statement(String command, List<String> words) {
    int lineStart = tikz.length();
    tikz.append(indent).append(command);
    for (String word : words) {
      if (tikz.length() - lineStart + word.length() > LINE_LENGTH) {
        lineStart = tikz.append('\n').length();
        tikz.append(indent).append(' ');
      }
      tikz.append(' ').append(word);
    }
    tikz.append(";\n");
  }

  private String point(double x, double y) {
    return "("
        + Panel.number(x / stepX, stepX > 1 ? 3 : 2)
        + ","
        + Panel.number(y / stepY, stepY > 1 ? 3 : 2)
        + ")";
  }

  private static String points(double length) {
    return Panel.number(length, 2) + "pt";
  }

  private static String escaped(String text) {
    return Text.latex(text).replace("-", "$-$");
  }
}
