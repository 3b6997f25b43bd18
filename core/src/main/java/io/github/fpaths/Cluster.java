package io.github.fpaths;

/**
 * A connection to other machines, for {@link Budget#withCluster}. The module {@code fpaths-spark}
 * makes one; an implementation from elsewhere is refused.
 */
public interface Cluster extends AutoCloseable {
  /** Gives the machines back. */
  @Override
  void close();
}
