package io.github.fpaths.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.Progress;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.internal.Text;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run's input, output and errors, and the exit code that it has earned so far. */
public final class Streams {
  private static final Progress NO_PROGRESS = new Progress(0, 0, 0, "objects");

  private final InputStream in;
  private final OutputStream rawErr;
  private final PrintStream err;
  private final StatusLine status;
  private final Interruption interruption;
  private final boolean real;
  private final Caller caller;
  private Overwrites overwrites;
  private Output out;
  private @Nullable OutputFile file;
  private Budget deadline = Budget.unlimited();
  private boolean broken;
  private boolean fruitless;
  private Exit exit = Exit.DONE;

  /** Streams that are not a terminal. */
  public Streams(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, Caller.NONE);
  }

  /** The same for a run within a program, which follows it and may stop it. */
  public Streams(InputStream in, OutputStream out, OutputStream err, Caller caller) {
    this(in, out, err, caller, false, false);
  }

  private Streams(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Caller caller,
      boolean real,
      boolean terminal) {
    this.caller = caller;
    this.real = real;
    this.overwrites = new Overwrites(real ? Path.of("/dev/stdout") : null, false);
    this.interruption = new Interruption(real, this::abandon);
    this.in = interruption.watched(in);
    this.status = new StatusLine(terminal ? new PrintStream(err, true, UTF_8) : null);
    this.out = new Output(status.beneath(out));
    this.rawErr = status.beneath(err);
    this.err = new PrintStream(rawErr, true, UTF_8);
  }

  /** The process's own streams. */
  public static Streams standard() {
    // Java cannot ask about standard error alone, so the launcher does.
    boolean terminal = Boolean.getBoolean("fpaths.terminal");
    return new Streams(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Caller.NONE,
        true,
        terminal);
  }

  /** Standard input. */
  public InputStream in() {
    if (real) {
      overwrites.checkInput("/dev/stdin");
    }
    return in;
  }

  /** Where results go. */
  public Output out() {
    return out;
  }

  /** Where long work says how far it has come. */
  public StatusLine status() {
    return status;
  }

  /** Whether the results go straight to a terminal. */
  public boolean isTerminalOutput() {
    return file == null && Boolean.getBoolean("fpaths.screen");
  }

  /** What keeps the results from destroying the input. */
  public Overwrites overwrites() {
    return overwrites;
  }

  /** Sends the results to a file, a device or a descriptor. */
  public void redirect(String name, boolean mayReplaceInput) {
    if (name.equals("-")) {
      return;
    }
    try {
      Path place = Descriptors.follow(Path.of(name));
      int descriptor = Descriptors.number(place);
      if (descriptor == 1) {
        return;
      }
      interruption.arm();
      file =
          descriptor == 2 ? OutputFile.borrowed(name, place, rawErr) : OutputFile.open(name, place);
      out = new Output(file.stream);
      overwrites = new Overwrites(place, mayReplaceInput && file.draft != null);
    } catch (IOException | InvalidPathException e) {
      throw cannotWrite(name, Text.cause(e));
    }
  }

  /**
   * Gives what writes a file beside the results. That replaces an old one only when it is whole.
   */
  public Consumer<String> saver(String name) {
    Path place;
    try {
      place = Descriptors.follow(Path.of(name));
      if (name.equals("-")
          || Descriptors.number(place) == 1
          || (file != null && file.place.equals(place))) {
        throw cannotWrite(name, "the results go there");
      }
    } catch (IOException | InvalidPathException e) {
      throw cannotWrite(name, Text.cause(e));
    }
    return text -> {
      try {
        OutputFile.write(name, place, text.getBytes(UTF_8));
      } catch (IOException e) {
        throw cannotWrite(name, Text.cause(e));
      }
    };
  }

  private static InvalidInputException cannotWrite(String name, String cause) {
    return new InvalidInputException("cannot write " + Text.quote(name) + ": " + cause);
  }

  /** Hands the caller the library's object behind the results, for it to write in other forms. */
  public void found(Object result) {
    found(result, Solution.NONE);
  }

  /** The same for a proof, with what follows from its equation. */
  public void found(Object proof, Solution solution) {
    caller.found(proof, solution);
  }

  /** Raises the exit code to at least this. */
  public void raise(Exit code) {
    exit = code.compareTo(exit) > 0 ? code : exit;
  }

  /** Says that the run has no result, though that is no reason for an exit code. */
  public void endWithoutResult() {
    fruitless = true;
  }

  /** Whether an error was reported. */
  public boolean hasFailed() {
    return exit.code >= Exit.BAD_INPUT.code;
  }

  /** Prints a remark on standard error, after the results so far. */
  public void note(String message) {
    flush();
    StringBuilder line = new StringBuilder();
    message.chars().forEach(c -> line.append(Character.isISOControl(c) ? ' ' : (char) c));
    err.print(line.append('\n'));
  }

  /** Reports an error. */
  public void fail(Exit code, String message) {
    raise(code);
    note("error: " + message);
  }

  /** Reports a failed write, unless the reader of a pipe has merely left. */
  public void fail(OutputException e) {
    boolean known = broken;
    broken = true;
    if (!known && !isClosedPipe(e)) {
      String target = file == null ? "the output" : Text.quote(file.name);
      fail(
          Exit.BAD_INPUT,
          "cannot write " + target + ": " + Text.cause(requireNonNull(e.getCause())));
    }
  }

  /** The system words the cause in the user's language, so the kind of file is asked too. */
  private boolean isClosedPipe(OutputException e) {
    if (file != null && file.draft != null) {
      return false;
    }
    if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    try {
      Path place = file == null ? Path.of("/dev/stdout") : file.place;
      int type = (Integer) Files.getAttribute(place, "unix:mode") >> 12;
      return type == 1 && !String.valueOf(e.getMessage()).contains("space");
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  private void flush() {
    try {
      if (!broken) {
        out.flush();
      }
    } catch (OutputException e) {
      fail(e);
    }
  }

  /** Ends the run, and gives its exit code. */
  public int finish() {
    status.stop();
    flush();
    OutputFile written = file;
    try {
      if (written != null && broken) {
        written.discard();
      } else if (written != null
          && (exit == Exit.NO || (fruitless && !hasFailed()))
          && written.replacesAFile()) {
        written.divert(rawErr);
        note("note: there is no result, so " + Text.quote(written.name) + " is unchanged");
      } else if (written != null) {
        written
            .close(!hasFailed() && !interruption.isRequested())
            .ifPresent(
                draft ->
                    note(
                        "note: "
                            + Text.quote(written.name)
                            + " is unchanged; the results so far are in "
                            + draft));
      }
    } catch (IOException e) {
      fail(new OutputException(e));
      if (written != null && written.draft != null && Files.exists(written.draft.path)) {
        note("note: the results so far are in " + written.draft.path);
      }
    }
    interruption.finish();
    return exit.code;
  }

  /** After an interrupt that the work did not heed. */
  private void abandon() {
    status.stop();
    if (file != null && file.draft != null) {
      err.print("note: interrupted; the results so far are in " + file.draft.path + "\n");
    }
  }

  /** Ends the command quietly if an interrupt has come. */
  public void stopIfInterrupted() {
    interruption.check();
    caller.check();
  }

  /** Gives the rest of the run so much time. */
  public void endIn(Duration time) {
    deadline = Budget.unlimited().withDeadlineIn(time);
  }

  /** Ends the command if an interrupt has come, or the time has run out. */
  public void stopIfDue() {
    stopIfInterrupted();
    deadline.report(NO_PROGRESS);
  }

  /**
   * The budget, made to show its progress, and to stop at an interrupt and at the run's deadline.
   */
  public Budget watch(Budget budget) {
    interruption.arm();
    Consumer<Progress> shown = status.listener();
    return deadline
        .timeLeft()
        .map(budget::withDeadlineIn)
        .orElse(budget)
        .withProgress(
            progress -> {
              stopIfInterrupted();
              shown.accept(progress);
              caller.hear(progress);
            });
  }
}
