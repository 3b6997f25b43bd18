package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.cli.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksLineEndsAndCommentsChangeNothing(String charset) throws IOException {
    Path file =
        Files.write(
            folder.resolve("in"), "\uFEFF312 \r\n# note\r\r\n21 # two\r1".getBytes(charset));
    assertThat(Run.of("convert perm --to schroder --input '" + file + "'").lines())
        .containsExactly("uudd", "ud", "empty");
  }

  @Test
  void linesMaySpanBuffers() {
    String line = "h".repeat(65_535);
    assertThat(Run.fed(line + "\r\n" + line + line + "\nx", "convert schroder --to schroder"))
        .satisfies(run -> assertThat(run.out()).isEqualTo(line + "\n" + line + line + "\n"))
        .satisfies(run -> run.isRefused(2, "line 3, column 1"));
  }

  @Test
  void outputMayReplaceTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("in"), "312\n");
    assertThat(Run.of("involution perm --input '" + file + "' --output '" + file + "'").lines())
        .isEmpty();
    assertThat(file).hasContent("2,3,1");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aFailedRunLosesNeitherTheOldFileNorItsResults() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old\n");
    Run run = Run.of("involution perm 312 x --output '" + file + "'");
    assertThat(file).hasContent("old");
    assertThat(Path.of(run.err().substring(run.err().indexOf("are in ") + 7).strip()))
        .hasContent("2,3,1");
  }

  @ParameterizedTest
  @CsvSource({
    "No space left on device,2,error: cannot write the output: No space left on device",
    "Broken pipe,0,''"
  })
  void aFailedWriteIsAnErrorUnlessTheReaderLeft(String cause, int exit, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Cli.run(new Streams(InputStream.nullInputStream(), failing, err), "families"))
        .isEqualTo(exit);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }
}
