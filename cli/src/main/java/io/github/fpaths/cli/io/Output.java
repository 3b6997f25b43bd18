package io.github.fpaths.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 text with \n line ends. Unlike a PrintStream, it never hides a failed write. */
public final class Output {
  private final OutputStream sink;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  Output(OutputStream sink) {
    this.sink = sink;
  }

  /** Writes text as it is. */
  public void write(String text) {
    write(text.getBytes(UTF_8));
  }

  /** Writes bytes as they are. */
  public void write(byte[] bytes) {
    for (int at = 0; at < bytes.length; ) {
      int length = Math.min(bytes.length - at, buffer.length - used);
      System.arraycopy(bytes, at, buffer, used, length);
      at += length;
      used += length;
      if (used == buffer.length) {
        flush();
      }
    }
  }

  /** Writes text and ends the line. */
  public void line(String text) {
    write(text);
    buffer[used++] = '\n';
    if (used == buffer.length) {
      flush();
    }
  }

  /** Hands over all that was written. */
  public void flush() {
    int length = used;
    used = 0;
    try {
      sink.write(buffer, 0, length);
      sink.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }
}
