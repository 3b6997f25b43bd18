package io.github.fpaths.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length, with any line ends, in UTF-8 or, after its mark, UTF-16. */
final class Lines {
  /** Room for the longest canonical form of an object within the limit on size. */
  static final int MAX_LENGTH = 100_000_000;

  private final Reader reader;
  private final Runnable beforeWaiting;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int end;
  private boolean afterReturn;

  /** {@code beforeWaiting} runs before each read that may block. */
  Lines(InputStream in, Runnable beforeWaiting) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in);
    int first = bytes.read();
    if (first >= 0) {
      bytes.unread(first);
    }
    // No UTF-8 text holds the bytes FE or FF, and either starts a UTF-16 byte-order mark.
    Charset charset = first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8;
    this.reader = new InputStreamReader(bytes, charset);
    this.beforeWaiting = beforeWaiting;
  }

  /** The next line, without its end or a byte-order mark, or null after the last. */
  @Nullable String next() throws IOException {
    List<String> pieces = new ArrayList<>();
    long length = 0;
    while (at < end || fill()) {
      if (afterReturn && buffer[at] == '\n') {
        at++;
      }
      afterReturn = false;
      int start = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      length += at - start;
      if (length > MAX_LENGTH) {
        throw new LimitExceededException(
            "the line is longer than the limit, " + Text.grouped(MAX_LENGTH) + " characters");
      }
      int mark = at > start && length == at - start && buffer[start] == '\uFEFF' ? 1 : 0;
      pieces.add(new String(buffer, start + mark, at - start - mark));
      if (at < end) {
        afterReturn = buffer[at++] == '\r';
        return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
      }
    }
    return length == 0 ? null : String.join("", pieces);
  }

  private boolean fill() throws IOException {
    if (!reader.ready()) {
      beforeWaiting.run();
    }
    at = 0;
    end = Math.max(0, reader.read(buffer));
    return end > 0;
  }
}
