package io.github.fpaths.report;

import java.util.Locale;
import java.util.function.Consumer;

/** A section whose work is done, so that it only has to be written. */
record Part(Topic topic, Consumer<Page> body) {
  /** In the order of the document. */
  enum Topic {
    DEFINITION("Definition"),
    COUNTS("Counts"),
    EQUATION("Generating function and asymptotics"),
    SPECIFICATION("Specification"),
    RULE("Structure"),
    STATISTICS("Statistics"),
    MEMBERS("Members"),
    EQUINUMEROUS("Classes with the same counts");

    final String title;

    Topic(String title) {
      this.title = title;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
