package io.github.fpaths.rules.internal.transcripts;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.Ties;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.machines.Steps.Trait;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.engine.rules.Shape;
import java.util.ArrayList;
import java.util.List;

/** The engine's shapes as a certificate describes them. */
final class Descriptions {
  private Descriptions() {}

  /** The next letter after an {@code exit} goes into a frozen run. */
  static Certificate.Description of(Steps steps, Shape shape, boolean exit) {
    List<String> words = new ArrayList<>();
    for (List<Shape.Letter> letters : shape.obstructions(steps)) {
      words.add(letters.stream().map(Descriptions::text).collect(joining(" ")));
    }
    StringBuilder runs = new StringBuilder();
    for (RunKind run : shape.runs()) {
      int number = runs.length();
      char kind =
          "olsf"
              .charAt(
                  List.of(RunKind.SINGLE, RunKind.LABELLED, RunKind.SUPPLY, RunKind.FROZEN)
                      .indexOf(run));
      runs.append(number >= firstMarked(steps, shape) ? Character.toUpperCase(kind) : kind);
      if (exit ? run.isInUse() : shape.isBarred(number)) {
        words.add(text(new Shape.Letter(Link.NEXT, number)));
      }
      if (steps.has(Trait.STAGES) && number < shape.mark()) {
        words.add(text(new Shape.Letter(Link.SAME, number)));
      }
    }
    return new Certificate.Description(
        runs.toString(), phase(steps, shape), words.stream().distinct().toList());
  }

  private static String text(Shape.Letter letter) {
    Ties ties = letter.ties();
    int lane = letter.lane();
    return (letter.link() + ":" + letter.run() + "." + letter.slot() + "." + lane)
        + (Ties.has(ties.bottom(), lane) ? "b" : "")
        + (Ties.has(ties.joined(), lane) ? "j" : "")
        + (Ties.has(ties.top(), lane) ? "t" : "")
        + (Ties.has(ties.last(), lane) ? "l" : "");
  }

  private static int firstMarked(Steps steps, Shape shape) {
    if (steps.has(Trait.CYCLES)) {
      return shape.runs().size() - 1;
    }
    return steps.has(Trait.KEEPS_GAPS)
        ? shape.mark()
        : steps.remembers() && !steps.has(Trait.RISES) ? shape.lastCut() : Integer.MAX_VALUE;
  }

  private static int phase(Steps steps, Shape shape) {
    if (!steps.remembers() || !steps.has(Trait.GAPS)) {
      return 0;
    }
    int bits = (int) shape.lastBits();
    return steps.has(Trait.CYCLES) || steps.has(Trait.RISES)
        ? bits
        : bits == 0 ? shape.age() : 1 + bits;
  }
}
