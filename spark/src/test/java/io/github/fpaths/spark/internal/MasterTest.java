package io.github.fpaths.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "local | 1 | 0 | true",
        "local[16] | 16 | 0 | true",
        "local[2,4] | 2 | 0 | true",
        "spark://localhost:7077 | 0 | 1 | true",
        "spark://127.0.0.1:7077,node-2.example:7077 | 0 | 2 | false",
        "yarn | 0 | 0 | false",
        "k8s://https://cluster.example:6443 | 0 | 0 | false"
      })
  void readsWhatSparkDoes(String text, int threads, int addresses, boolean loopback) {
    Master master = Master.parse(text);
    assertThat(master.threads()).isEqualTo(threads);
    assertThat(master.addresses()).hasSize(addresses);
    assertThat(master.isOnLoopback()).isEqualTo(loopback);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2",
        "LOCAL",
        "local[0]",
        "local[-1]",
        "local[2",
        "local[]",
        "local[1025]",
        "local[99999999999]",
        "localhost:7077",
        "spark://",
        "spark://host",
        "spark://host:0",
        "spark://host:65536",
        "spark://host:x",
        "spark://host:7077/",
        "spark://a b:7077",
        "spark://me@host:7077",
        "spark://host:7077,",
        "http://host:8080",
        "k8s://"
      })
  void refusesTheRest(String text) {
    assertThatThrownBy(() -> Master.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Spark master");
  }
}
