package io.github.fpaths.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.spark.Processes.Ended;
import io.github.fpaths.spark.Processes.Started;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A master and its workers, each a process on loopback. */
class StandaloneIT {
  private static final String COUNT = "count av:1324 0..22";

  /** A061552. */
  private static final String LAST_TERM = "\n22 12015325816028313\n";

  /** A level from before the largest, in the last run. */
  private static final String MID_RUN = "\n22,9,";

  private static final String OPTIONS =
      "-Dspark.fpaths.trace=trace.csv -Dspark.fpaths.leastLevel=50k -Dspark.executor.memory=512m"
          + " -Dspark.executor.cores=1 -Dspark.shuffle.io.retryWait=1s -Dspark.fpaths.patience=200s"
          + " -Dspark.scheduler.minRegisteredResourcesRatio=1";

  @TempDir Path scratch;
  @RegisterExtension final Processes processes = new Processes();
  private Started master;
  private String url;

  /** Spark has no switch for the status pages of these two, so they get a free port on loopback. */
  @BeforeEach
  void startMaster() throws Exception {
    master =
        processes.spark(
            scratch, "master.Master", "--host", "127.0.0.1", "--port", "0", "--webui-port", "0");
    url = master.await(master.err(), "spark://127\\.0\\.0\\.1:\\d+(?=\\s)");
  }

  private Started worker() throws IOException {
    String folder = Files.createTempDirectory(scratch, "worker").toString();
    return processes.spark(
        scratch,
        "worker.Worker",
        "--host",
        "127.0.0.1",
        "--webui-port",
        "0",
        "--cores",
        "1",
        "--memory",
        "1g",
        "--work-dir",
        folder,
        url);
  }

  private Ended builtIn(String arguments) throws Exception {
    Ended ended = processes.fpaths(scratch, "", arguments).end();
    assertThat(ended.exit()).isZero();
    return ended;
  }

  @Test
  void aCountOutlivesOneOfTwoWorkers() throws Exception {
    List<Started> workers = List.of(worker(), worker());
    Started count =
        processes.fpaths(scratch, OPTIONS + " -Dspark.cores.max=2", COUNT + " --spark " + url);
    count.await(scratch.resolve("trace.csv"), MID_RUN);
    List<ProcessHandle> all =
        new ArrayList<>(List.of(master.process().toHandle(), count.process().toHandle()));
    for (Started worker : workers) {
      assertThat(worker.process().children()).as("its executor").hasSize(1);
      all.add(worker.process().toHandle());
      worker.process().children().forEach(all::add);
    }
    List<InetAddress> listeners =
        all.stream().flatMap(process -> Listeners.of(process).stream()).toList();
    workers.get(0).kill();
    assertThat(Processes.read(count.out())).as("the output at the kill").doesNotContain(LAST_TERM);
    Ended ended = count.end();
    assertThat(ended.exit()).as(ended.err()).isZero();
    assertThat(ended.out()).endsWith(LAST_TERM).isEqualTo(builtIn(COUNT).out());
    assertThat(listeners)
        .hasSizeGreaterThanOrEqualTo(all.size())
        .allMatch(InetAddress::isLoopbackAddress);
  }

  /** With one executor there is no second copy. The worker starts another. */
  @Test
  void aLevelThatIsLostComesBackFromTheCheckpoint() throws Exception {
    Started worker = worker();
    Started count =
        processes.fpaths(scratch, OPTIONS, COUNT + " --checkpoint saved --spark " + url);
    count.await(scratch.resolve("saved/progress.fpaths"), "\nlevel PERMUTATION 22 ");
    worker.process().children().forEach(ProcessHandle::destroyForcibly);
    Ended ended = count.end();
    assertThat(ended.err()).contains("lost with its executors", "going on from level");
    assertThat(ended.out()).isEqualTo(builtIn(COUNT).out());
    assertThat(ended.exit()).isZero();
  }

  @Test
  void sparkSubmitSpreadsASweep() throws Exception {
    worker();
    String sweep = "wilf av --length 4 --patterns 2 --size 10 --format json";
    List<String> words =
        new ArrayList<>(
            List.of(
                "--master",
                url,
                "--executor-memory",
                "512m",
                "--conf",
                "spark.fpaths.patience=200s",
                Processes.HOME.resolve("fpaths-spark.jar").toString()));
    words.addAll(List.of(sweep.split(" ", -1)));
    Ended ended = processes.spark(scratch, "SparkSubmit", words.toArray(String[]::new)).end();
    assertThat(ended.exit()).as(ended.err()).isZero();
    assertThat(ended.out()).isEqualTo(builtIn(sweep).out());
    assertThat(ended.err())
        .as("Spark's log")
        .containsPattern("Finished task .* on 127.0.0.1 \\(executor 0\\) \\(\\d+/\\d\\d\\)");
  }

  @Test
  void aMasterWithNoWorkerIsGivenUp() throws Exception {
    Ended ended =
        processes.fpaths(scratch, "-Dspark.fpaths.patience=12s", COUNT + " --spark " + url).end();
    assertThat(ended.err()).startsWith("error: ").contains(url).hasLineCount(1);
    assertThat(ended.out()).isEmpty();
    assertThat(ended.exit()).isEqualTo(2);
  }
}
