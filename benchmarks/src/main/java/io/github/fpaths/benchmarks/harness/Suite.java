package io.github.fpaths.benchmarks.harness;

import java.io.IOException;
import java.util.List;

/** The measurements that fill one region of the page. */
public interface Suite {
  /** The name of the region, and of the suite on the command line. */
  String name();

  /** Measures, and gives the tables. */
  List<Table> run(Bench bench) throws IOException, InterruptedException;
}
