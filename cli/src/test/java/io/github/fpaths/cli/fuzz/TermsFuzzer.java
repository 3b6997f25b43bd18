package io.github.fpaths.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.discovery.Terms;

/** Any text is refused, or gives terms that read back. */
public final class TermsFuzzer {
  private TermsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Fuzzing.readsBack(new String(data, UTF_8), Terms::parse, Terms::toString);
  }
}
