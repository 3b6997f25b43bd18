package io.github.fpaths.cli.session;

import static io.github.fpaths.cli.io.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.cli.io.Interruption;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.internal.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests, each on a thread of its own.
 *
 * <p>A request has an {@code id}, an {@code op} and its arguments. Its reply has the id, and a
 * {@code value} or an {@code error} with a {@code message}; before it come any lines with a {@code
 * note} or with {@code progress}. The op {@code cancel} stops the request with the same id.
 *
 * <p>A request with a {@code handle} keeps its result under that number, or uses the one kept
 * there, until some request lists the number under {@code release}. A line that is not JSON is
 * skipped: an interrupt has cut it short.
 */
public final class Session {
  private final BufferedReader in;
  private final OutputStream out;
  private final Runnable atEnd;
  private final Executor threads = Executors.newCachedThreadPool();
  private final Map<Long, Call> running = new ConcurrentHashMap<>();
  private final Map<Long, Object> handles = new ConcurrentHashMap<>();
  private final Operations operations;

  /** {@code commands} runs a command line, and {@code atEnd} runs once the other side has left. */
  public Session(
      InputStream in,
      OutputStream out,
      ToIntBiFunction<Streams, String[]> commands,
      Runnable atEnd) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = out;
    this.atEnd = atEnd;
    this.operations = new Operations(commands);
  }

  /** Returns at once. */
  public void start() {
    threads.execute(this::serve);
  }

  /** The thread that reads a request answers it, so that a small one waits for no other to wake. */
  private void serve() {
    Call call = null;
    try {
      call = next();
      if (call != null) {
        start();
      }
    } catch (IOException | RuntimeException | Error e) {
      // Nobody reads any more, so every request would wait for ever.
      System.err.println(e);
      call = null;
    }
    if (call == null) {
      atEnd.run();
      return;
    }
    byte[] reply = answer(call);
    running.remove(call.id);
    send(reply);
  }

  private @Nullable Call next() throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Request request = Wire.read(line);
      if (request == null) {
        continue;
      }
      request.numbers("release").forEach(handles::remove);
      if (!request.text("op").equals("cancel")) {
        Call call = new Call(request, handles, event -> send(Wire.line(event)));
        running.put(call.id, call);
        return call;
      }
      Call cancelled = running.get(request.number("id"));
      if (cancelled != null) {
        cancelled.cancel();
      } else {
        // The request may have been cut short, and its sender waits to hear that it has stopped.
        send(failure(request.number("id"), "cancelled", ""));
      }
    }
    return null;
  }

  private byte[] answer(Call call) {
    try {
      return Wire.line(object("id", call.id, "value", operations.answer(call)));
    } catch (NotAMemberException e) {
      return failure(call.id, "member", e.getMessage());
    } catch (InvalidInputException e) {
      return failure(call.id, "input", e.getMessage());
    } catch (OutOfTimeException e) {
      return failure(call.id, "time", e.getMessage());
    } catch (LimitExceededException e) {
      return failure(call.id, "limit", e.getMessage());
    } catch (OutOfMemoryError e) {
      return failure(call.id, "limit", "out of memory; " + Text.moreMemory());
    } catch (Call.Lost e) {
      return failure(call.id, "lost", "");
    } catch (Interruption.Stop e) {
      return failure(call.id, "cancelled", "");
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return failure(call.id, "fault", "this is a fault in fpaths: " + trace);
    }
  }

  private static byte[] failure(long id, String sort, @Nullable String message) {
    return Wire.line(object("id", id, "error", sort, "message", String.valueOf(message)));
  }

  private synchronized void send(byte[] line) {
    try {
      out.write(line);
      out.flush();
    } catch (IOException e) {
      atEnd.run();
    }
  }
}
