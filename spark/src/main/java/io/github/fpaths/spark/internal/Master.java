package io.github.fpaths.spark.internal;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A well-formed master.
 *
 * @param threads those of a local master, or 0
 * @param addresses those of a standalone master and its standbys, unresolved
 */
record Master(String url, int threads, List<InetSocketAddress> addresses) {
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9][0-9]{0,3})(?:, ?[1-9][0-9]{0,3})?\\])?");
  private static final String STANDALONE = "spark://";
  private static final int MAX_THREADS = 1024;
  private static final int KNOCK_MILLIS = 10_000;

  static Master parse(String text) {
    String url = text.strip();
    Matcher local = LOCAL.matcher(url);
    if (local.matches()) {
      String given = Objects.requireNonNullElse(local.group(1), "1");
      int threads =
          given.equals("*") ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(given);
      if (threads > MAX_THREADS) {
        throw new InvalidInputException(
            "a local Spark master has 1.." + MAX_THREADS + " threads, not " + threads);
      }
      return new Master(url, threads, List.of());
    }
    if (url.startsWith(STANDALONE)) {
      return new Master(
          url,
          0,
          Stream.of(url.substring(STANDALONE.length()).split(",", -1))
              .map(address -> address(address, text))
              .toList());
    }
    if (url.equals("yarn") || url.matches("k8s://.+")) {
      return new Master(url, 0, List.of());
    }
    throw malformed(text);
  }

  private static InetSocketAddress address(String address, String text) {
    try {
      URI uri = new URI(STANDALONE + address);
      if (uri.getHost() == null
          || uri.getPort() < 1
          || uri.getPort() > 65_535
          || !address.equals(uri.getHost() + ":" + uri.getPort())) {
        throw malformed(text);
      }
      return InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort());
    } catch (URISyntaxException e) {
      throw malformed(text);
    }
  }

  private static InvalidInputException malformed(String text) {
    return new InvalidInputException(
        Text.quote(text)
            + " is not a Spark master; give local[N], local[*] or spark://HOST:PORT, or with"
            + " spark-submit, yarn or k8s://ADDRESS");
  }

  boolean isLocal() {
    return threads > 0;
  }

  /** Whether nothing needs to listen beyond this machine. */
  boolean isOnLoopback() {
    return isLocal()
        || (!addresses.isEmpty()
            && addresses.stream()
                .allMatch(
                    address -> address.getHostString().matches("localhost|127(\\.[0-9]+){3}")));
  }

  /** Refuses a standalone master at which nothing listens: Spark would try for over a minute. */
  void knock() {
    String cause = null;
    for (InetSocketAddress address : addresses) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(address.getHostString(), address.getPort()),
            KNOCK_MILLIS / addresses.size() + 1);
        return;
      } catch (IOException e) {
        cause = e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage());
      }
    }
    if (cause != null) {
      throw unreachable(cause.toLowerCase(Locale.ROOT));
    }
  }

  InvalidInputException unreachable(String cause) {
    return new InvalidInputException(
        "cannot reach the Spark master " + Text.quote(url) + ": " + cause);
  }
}
