package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --checkpoint}, and {@code --spark} where there is no Spark. */
class LongRunOptionsTest {
  @TempDir Path folder;

  private Run saving(String command) {
    return Run.of(command + " --checkpoint '" + folder.resolve("new folder") + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count av:1324 0..12",
        "count av:1324 0",
        "count av:1324 0..7 --by des,lrmax --format json",
        "count inv:010 2..9 --where asc=3 --format bfile",
        "count inv:0 0..3 --by asc --format csv",
        "wilf av --length 4 --size 10"
      })
  void theOutputIsTheSameWhenSavedAndWhenRead(String command) {
    Run plain = Run.of(command);
    assertThat(plain.exit()).isZero();
    assertThat(saving(command)).isEqualTo(plain);
    Run again = saving(command);
    assertThat(again.out()).isEqualTo(plain.out());
    assertThat(again.exit()).isZero();
  }

  @Test
  void anotherClassIsBadInput() {
    saving("count av:1324 0..5").lines();
    Run other = saving("count av:1342 0..5");
    other.isRefused(2, "lock.fpaths belongs to the class av:1324");
    assertThat(other.out()).isEmpty();
  }

  @Test
  void aFormulaHasNoUseForIt() {
    assertThat(saving("count perm 5"))
        .isEqualTo(
            new Run(
                0,
                "80\n",
                "note: this count is by the paper's results, so it runs on this machine and saves"
                    + " no checkpoint\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"''", "hdfs://name/folder"})
  void onlyAPathWillDo(String name) {
    Run.of("count av:1324 5 --checkpoint " + name).isRefused(2, "needs the path of a folder");
  }

  @Test
  void theDefaultBuildHasNoSparkAndSaysWhereItIs() {
    assertThatThrownBy(() -> Class.forName("org.apache.spark.SparkConf"))
        .isInstanceOf(ClassNotFoundException.class);
    Run.of("count av:1324 5 --spark local").isRefused(2, "docs/spark.md");
    Run.of("wilf av:123 av:132 --size 5 --spark local").isRefused(2, "docs/spark.md");
    Run.of("count av:1324 5 --spark local --time soon").isRefused(2, "soon");
  }
}
