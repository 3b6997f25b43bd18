package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateJsonTest {
  /** Each character is a byte. */
  private static ProofCertificate read(String text) throws IOException {
    return ProofCertificate.read(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  @Tag("slow")
  void oneStringMayFillTheLargestFile() throws IOException {
    String text;
    try (InputStream in = getClass().getResourceAsStream("/certificates/catalan.json")) {
      text = new String(in.readAllBytes(), ISO_8859_1);
    }
    String key = "\"polynomial\":\"";
    int at = text.lastIndexOf(key) + key.length();
    int room = (32 << 20) - text.length();
    String zeros = ("0".repeat(29) + " + ").repeat(room / 32);
    String padded = text.substring(0, at) + zeros + text.substring(at) + " ".repeat(room % 32);
    assertThat(read(padded).check().holds()).isTrue();
    assertRefused(padded + " ", "larger than a certificate may be");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a":1,⏎"a":2} | line 2, column 4: the key 'a' stands twice
          {"a":[1, | line 1, column 9: it ends too early
          {"a":"b | line 1, column 8: it ends too early
          {}⏎{} | line 2, column 1: more follows
          {"a":1 "b":2} | column 8: expected a comma
          {"a" 1} | column 6: expected a colon
          {"a":1,} | column 8: expected a key in double quotes
          {"a":[1} | column 8: this bracket does not match
          {"a":"b⏎"} | column 8: a string has a line break
          {"a":"ÿ"} | a byte is not UTF-8
          {"a":"\\q"} | column 8: a backslash
          {"a":NaN} | what stands here is no string
          {"a":01} | a number is malformed
          ⏎ | it is empty
          """)
  void aFaultHasItsCauseAndPlace(String text, String message) {
    assertRefused(text.replace('⏎', '\n'), message);
  }

  @Test
  void aLimitIsNamedWithItsPlace() {
    assertRefused(
        "\n" + "[".repeat(101), "line 2, column 102: its brackets are nested more than 100 deep");
    assertRefused(
        "[" + "9".repeat(1001) + "]", "line 1, column 1003: a number has more than 1,000 digits");
    assertRefused("{\"" + "k".repeat(60_000) + "\":1}", "not a certificate of fpaths");
    assertRefused("\0\0\0{\177\0\0\0", "it is not text");
  }
}
