package io.github.fpaths.explorer;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** One explorer for all the tests of a class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerFixture {
  final Client client = new Client(Explorer.start(0));

  @AfterAll
  void stop() {
    client.explorer().close();
  }
}
