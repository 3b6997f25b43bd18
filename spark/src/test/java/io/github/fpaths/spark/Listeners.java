package io.github.fpaths.spark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** The addresses on which a process listens, as Linux tells them. */
final class Listeners {
  private Listeners() {}

  static List<InetAddress> of(ProcessHandle process) {
    Path proc = Path.of("/proc", Long.toString(process.pid()));
    assumeTrue(Files.exists(proc.resolve("net/tcp")), "needs /proc");
    List<InetAddress> addresses = new ArrayList<>();
    try {
      Set<String> open = new HashSet<>();
      for (File descriptor : proc.resolve("fd").toFile().listFiles()) {
        open.add(target(descriptor.toPath()));
      }
      for (String table : List.of("net/tcp", "net/tcp6")) {
        for (String row :
            Files.exists(proc.resolve(table))
                ? Files.readAllLines(proc.resolve(table))
                : List.<String>of()) {
          String[] cells = row.strip().split(" +", -1);
          if (cells[3].equals("0A") && open.contains("socket:[" + cells[9] + "]")) {
            addresses.add(address(cells[1].substring(0, cells[1].indexOf(':'))));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return addresses;
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closed) {
      return "";
    }
  }

  /** Each 32 bits are printed as a number in the machine's byte order. */
  private static InetAddress address(String hex) throws UnknownHostException {
    ByteBuffer bytes = ByteBuffer.allocate(hex.length() / 2).order(ByteOrder.nativeOrder());
    for (int at = 0; at < hex.length(); at += 8) {
      bytes.putInt(HexFormat.fromHexDigits(hex, at, at + 8));
    }
    return InetAddress.getByAddress(bytes.array());
  }
}
