package io.github.fpaths.cli.session;

import static io.github.fpaths.cli.io.Json.object;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntBiFunction;

/** One command, run in memory. As a stream it is the command's standard error. */
final class CommandRun extends OutputStream {
  private final Call call;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final List<String> errors = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private CommandRun(Call call) {
    this.call = call;
  }

  /**
   * Runs the request's {@code words} on its {@code input}. What the command has found is kept under
   * the handle, if there is one.
   */
  static Map<String, Object> answer(Call call, ToIntBiFunction<Streams, String[]> commands) {
    Request request = call.request;
    byte[] input = Objects.toString(request.textOrNull("input"), "").getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CommandRun run = new CommandRun(call);
    int exit =
        commands.applyAsInt(
            new Streams(new ByteArrayInputStream(input), out, run, call),
            request.texts("words").toArray(String[]::new));
    call.check();
    Finding finding = call.finding();
    if (finding != null && request.has("handle")) {
      call.keep(finding);
    }
    return object(
        "exit",
        exit,
        "out",
        out.toString(request.flag("binary") ? ISO_8859_1 : UTF_8),
        "errors",
        run.errors,
        "remarks",
        run.remarks,
        "found",
        finding != null);
  }

  @Override
  public void write(int next) {
    if (next != '\n') {
      line.write(next);
      return;
    }
    String text = line.toString(UTF_8);
    line.reset();
    String rest = text.substring(text.indexOf(' ') + 1);
    if (text.startsWith("note: ") || text.startsWith("warning: ")) {
      call.note(rest);
    } else if (text.startsWith("error: ")) {
      errors.add(rest);
    } else {
      remarks.add(text);
    }
  }
}
