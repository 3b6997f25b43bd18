package io.github.fpaths.spark;

import io.github.fpaths.Cluster;
import io.github.fpaths.spark.internal.Connector;

/** Connects to Spark. A process can have one connection at a time. */
public final class SparkCluster {
  private SparkCluster() {}

  /**
   * Connects to a master such as {@code local[2]} or {@code spark://host:7077}, and waits for an
   * executor. Settings come from the system properties {@code spark.*}.
   *
   * @throws io.github.fpaths.InvalidInputException if the master is malformed, cannot be reached,
   *     or gives no executor
   */
  public static Cluster connect(String master) {
    return Connector.connect(master);
  }
}
