package io.github.fpaths.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file behind {@code --output}. It is written beside its place, and moved there when whole. */
final class OutputFile {
  final String name;
  final OutputStream stream;
  private final Path target;
  final @Nullable Path draft;

  OutputFile(String name) throws IOException {
    this.name = name;
    Path path = Path.of(name);
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A device or a pipe cannot be replaced.
      target = path;
      draft = null;
      stream = Files.newOutputStream(path);
      return;
    }
    target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    draft =
        target.resolveSibling(target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    stream = Files.newOutputStream(draft);
  }

  /**
   * Puts the file in place, unless it is incomplete and would replace another, or holds nothing.
   */
  Optional<Path> close(boolean complete) throws IOException {
    stream.close();
    if (draft == null) {
      return Optional.empty();
    }
    if (!complete && Files.size(draft) == 0) {
      Files.delete(draft);
    } else if (!complete && Files.exists(target)) {
      return Optional.of(draft);
    } else {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
    return Optional.empty();
  }

  /** Drops a file that could not be written. */
  void discard() throws IOException {
    try (stream) {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
