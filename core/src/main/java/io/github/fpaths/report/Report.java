package io.github.fpaths.report;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.DistributionProof;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that the library could say of a class in some time: its definition, counts, generating
 * function, rule, statistics and typical members, and the classes with the same counts. Each
 * statement is marked as proved, derived, exact, conjectured or estimated. More time may give more,
 * so the result depends on the machine. Immutable.
 *
 * <pre>{@code
 * String latex = Report.of(Classes.parse("inv:0021,1012"), Duration.ofSeconds(60)).toLatex();
 * }</pre>
 */
public final class Report {
  /**
   * A section, for a page that has the {@link #styleSheet}.
   *
   * @param id definition, counts, equation, specification, rule, statistics, members or
   *     equinumerous
   * @param html a fragment, without the title
   */
  public record Section(String id, String title, String html) {}

  private final CombinatorialClass<?> set;
  private final List<Part> parts;
  private final List<Part.Topic> missing;
  private final List<String> unfinished;

  Report(
      CombinatorialClass<?> set,
      List<Part> parts,
      Set<Part.Topic> topics,
      List<String> unfinished) {
    missing =
        topics.stream()
            .filter(topic -> parts.stream().noneMatch(part -> part.topic() == topic))
            .toList();
    this.set = set;
    this.parts = List.copyOf(parts);
    this.unfinished = List.copyOf(unfinished);
  }

  /** The report that so much time allows. It may be done sooner. */
  public static Report of(CombinatorialClass<?> set, Duration time) {
    return of(set, time, Budget.unlimited(), report -> {});
  }

  /**
   * The same with the threads, the memory and the listener of a budget. {@code interim} gets the
   * report so far each time that a section is added or rewritten. Its documents are whole, and say
   * that it was stopped there.
   */
  public static Report of(
      CombinatorialClass<?> set, Duration time, Budget budget, Consumer<Report> interim) {
    return new Investigation(set, new Schedule(time, budget), interim).run();
  }

  /**
   * A theorem on statistics of one's own choice, as the section on statistics would have it.
   *
   * @throws java.util.NoSuchElementException if no equation was proved
   */
  public static Section section(DistributionProof proof) {
    return HtmlPage.section(
        new Part(Part.Topic.STATISTICS, page -> DistributionPart.write(proof, page)));
  }

  /** The class in words, with a capital. */
  public String title() {
    return DefinitionPart.title(set);
  }

  /** The sections, in the order of the document. */
  public List<Section> sections() {
    return parts.stream().map(HtmlPage::section).toList();
  }

  /** The work that ran out of time, such as "the search for a proof". More time could add to it. */
  public List<String> unfinished() {
    return unfinished;
  }

  /** A whole document of the class {@code amsart}, which needs tikz and hyperref. */
  public String toLatex() {
    return LatexPage.document(title(), summary(), gaps(), whole());
  }

  /** A whole page, which has no script and loads nothing. */
  public String toHtml() {
    return HtmlPage.document(
        title(), summary(), gaps(), whole().stream().map(HtmlPage::section).toList());
  }

  /** The CSS for {@link #sections}. It applies inside an element of the class {@code report}. */
  public static String styleSheet() {
    return HtmlPage.styleSheet();
  }

  private String summary() {
    return "This report on `" + set.title() + "` was written by fpaths. " + Status.KEY;
  }

  /** What is missing and why, for the head of a document. */
  private Optional<String> gaps() {
    List<String> sentences = new ArrayList<>();
    if (!missing.isEmpty()) {
      sentences.add(
          "It was stopped before "
              + (missing.size() == 1 ? "this section was" : "these sections were")
              + " written: "
              + missing.stream().map(topic -> topic.title).collect(Collectors.joining("; "))
              + ".");
    }
    if (!unfinished.isEmpty()) {
      sentences.add("The time ran out during " + Text.listed(unfinished) + ".");
    }
    return sentences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "This report is incomplete. "
                + String.join(" ", sentences)
                + " More time may add to it, and what it lacks is no evidence about the class.");
  }

  /** The parts, with one in the place of each that is missing. */
  private List<Part> whole() {
    return Stream.concat(
            parts.stream(),
            missing.stream()
                .map(
                    topic ->
                        new Part(
                            topic,
                            page ->
                                page.paragraph(
                                    "The report was stopped before this section was written."))))
        .sorted(Comparator.comparing(Part::topic))
        .toList();
  }

  @Override
  public String toString() {
    return "report on " + set.title();
  }
}
