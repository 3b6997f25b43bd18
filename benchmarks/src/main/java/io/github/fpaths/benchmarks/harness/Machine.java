package io.github.fpaths.benchmarks.harness;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The hardware and the JDK. */
public final class Machine {
  private Machine() {}

  /** In a phrase. */
  public static String describe() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return String.format(
        Locale.ROOT,
        "%s, %d cores, %.0f GB, %s, %s %s",
        processor(system.getArch()),
        system.getAvailableProcessors(),
        (double) system.getTotalMemorySize() / (1 << 30),
        system.getName(),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"));
  }

  private static String processor(String architecture) throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    return (Files.isReadable(info) ? Files.readString(info) : "")
        .lines()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(architecture);
  }
}
