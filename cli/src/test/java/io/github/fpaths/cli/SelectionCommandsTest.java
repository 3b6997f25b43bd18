package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.cli.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands list, rank, unrank and sample. */
class SelectionCommandsTest {
  /** A semicolon ends a line. Users rely on what a seed gives, so those lines must never change. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          list perm 3 | 1,2,3;3,1,2;1,3,2;2,3,1;2,1,3;3,2,1
          list schroder 2 --where hox=0 | uudd;uhd;udud
          list inv102 3 --where max=2 --limit 1 | 0,0,2
          list tree 0 | empty
          list perm 2 --format csv | object;"1,2";"2,1"
          list schroder 1 --format json | {"object":"h"};{"object":"ud"}
          rank perm 312 321 empty | 1;5;0
          rank perm 312 --format json | {"object":"3,1,2","size":3,"rank":"1"}
          unrank perm 3 5 0 | 3,2,1;1,2,3
          unrank tree 0 0 | empty
          unrank schroder 2 3 --format csv | object,size,rank;uhd,2,3
          sample tree 0 --count 2 | empty;empty
          sample perm 10 --count 3 --seed 1 | 9,10,1,2,3,7,8,4,6,5;1,2,7,8,6,5,4,3,9,10;1,2,4,9,3,8,7,6,5,10
          sample tree 8 --count 2 --seed -5 --where rootdeg=3 | (*,3(1(*,*),*,*),*);(2(*,1(*),*),*,1(*))
          sample fpath 6 --seed 1 --where step11=1 | (1,1)(0,1)(0,1)(0,1)(0,1)(2,1)
          """)
  void prints(String commandLine, String lines) {
    assertThat(Run.of(commandLine).lines()).containsExactly(lines.split(";", -1));
  }

  @Test
  void listRankAndUnrankPipeIntoEachOther() {
    Run list = Run.of("list bicolored 5");
    Run ranks = Run.fed(list.out(), "rank bicolored");
    assertThat(ranks.lines()).isEqualTo(IntStream.range(0, 80).mapToObj(String::valueOf).toList());
    assertThat(Run.fed(ranks.out(), "unrank bicolored 5").lines()).isEqualTo(list.lines());
    String huge = "7".repeat(700);
    assertThat(Run.fed(Run.of("unrank tree 1000 " + huge).out(), "rank tree").lines())
        .containsExactly(huge);
  }

  @Test
  void theGoodRanksOfABatchAreStillPrinted() {
    Run run = Run.fed("0\n6\n1\n", "unrank perm 3");
    run.isRefused(2, "line 2: a rank at size 3 must be in 0..5, but is 6");
    assertThat(run.out()).isEqualTo("1,2,3\n3,1,2\n");
  }

  @Test
  void withNoMatchListIsSilentAndSampleSaysSo() {
    assertThat(Run.of("list perm 5 --where asc=5").lines()).isEmpty();
    assertThat(Run.of("sample perm 5 --where asc=5"))
        .isEqualTo(new Run(1, "", "perm has no object of size 5 with asc=5\n"));
  }

  @Test
  void samplesWithoutASeedDiffer() {
    assertThat(Run.of("sample perm 100").lines()).isNotEqualTo(Run.of("sample perm 100").lines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"list perm 40", "sample perm 40 --count 999999999999", "count perm 0..9999999"})
  void endlessOutputEndsQuietlyWhenTheReaderLeaves(String commandLine) {
    OutputStream head =
        new OutputStream() {
          private int room = 2000;

          @Override
          public void write(int b) throws IOException {
            if (--room < 0) {
              throw new IOException("Broken pipe");
            }
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Cli.run(new Streams(InputStream.nullInputStream(), head, err), Run.words(commandLine)))
        .isZero();
    assertThat(err.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          list perm -1 | 2 | 0 or more
          list perm 1..3 | 2 | a size must be a whole number
          list perm 3 --limit -1 | 2 | --limit must be 0 or more
          list perm 3 --where zzz=1 | 2 | choose from height
          list perm 3 --format oeis | 2 | choose from text, json, csv, latex
          rank perm 2341 | 2 | is not in perm
          unrank perm 3 -1 | 2 | must be in 0..5, but is -1
          unrank perm 3 1.5 | 2 | a rank must be a whole number
          unrank perm x 0 | 2 | 0 or more
          sample perm 3 --count -1 | 2 | --count must be 0 or more
          sample perm 3 --seed 9223372036854775808 | 2 | --seed must be in
          sample perm 3 --where zzz=1 | 2 | choose from height
          rank fpath (0,1)^20001 | 3 | past the limit for ranks
          unrank fpath 20001 0 | 3 | past the limit for ranks
          sample fpath 10000001 | 3 | past the limit
          """)
  void refusesAndPrintsNothing(String commandLine, int exit, String cause) {
    Run run = Run.of(commandLine);
    run.isRefused(exit, cause);
    assertThat(run.out()).isEmpty();
  }
}
