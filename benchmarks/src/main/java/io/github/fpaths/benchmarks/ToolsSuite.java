package io.github.fpaths.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.enumeration.Formulas;
import io.github.fpaths.families.Families;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Drawing large objects, guessing, searching the OEIS, and matching statistics. */
final class ToolsSuite implements Suite {
  @Override
  public String name() {
    return "tools";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    List<Command> commands = new ArrayList<>();
    Path object = bench.file(Families.PERM.fromFPath(Shape.RANDOM.path(9999)) + "\n");
    new TreeMap<>(
            Map.of("svg", "</svg>", "tikz", "\\end{tikzpicture}", "png", "IEND", "text", "tree\n"))
        .forEach(
            (format, sign) ->
                commands.add(
                    Command.fpaths(
                            "draw perm --to all --format " + format,
                            output -> output.contains(sign))
                        .labelled("`draw --to all` at size 10,000, " + format)
                        .reading(object)));
    Random random = new Random(1);
    Path noise =
        bench.file(
            IntStream.range(0, 200)
                .mapToObj(n -> n + " " + new BigInteger(3 * n + 8, random) + "\n")
                .collect(Collectors.joining()));
    commands.add(
        Command.of(
                "`guess` on 200 random terms",
                output -> output.contains("none"),
                "sh",
                "-c",
                "./fpaths guess; [ $? = 1 ]")
            .reading(noise));
    Path terms =
        bench.file(
            IntStream.range(0, 200)
                .mapToObj(n -> n + " " + Formulas.total(n) + "\n")
                .collect(Collectors.joining()));
    commands.add(
        Command.fpaths("guess", output -> output.contains("A^3"))
            .labelled("`guess` on 200 terms of `fpath`")
            .reading(terms));
    Path oeis = sequences(bench, bench.isQuick() ? 1000 : 400_000, random);
    commands.add(
        Command.of(
            "`lookup perm` in 400,000 gzipped sequences",
            output -> output.contains("A999999"),
            "./fpaths",
            "lookup",
            "perm",
            "--oeis",
            oeis.toString()));
    commands.add(
        Command.fpaths("lookup 1,1,2,6,21,80,322,1347,5798", output -> output.contains("inv102")));
    commands.add(
        Command.fpaths(
            "match av:2341,2431,3241 inv:101,021 --size 8",
            output -> output.contains("~ (first, omit, single")));
    return List.of(bench.table(commands));
  }

  /** Random entries of the OEIS's usual length, about 200 characters, and last the one to find. */
  private static Path sequences(Bench bench, int count, Random random) throws IOException {
    Path file = bench.file("");
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8))) {
      for (int number = 1; number < count; number++) {
        out.write(String.format(Locale.ROOT, "A%06d ,", number));
        for (int n = 0; n < 28; n++) {
          out.write(random.nextLong(2 + (1L << (3 * n / 2))) + ",");
        }
        out.write('\n');
      }
      out.write(
          IntStream.range(0, 20)
              .mapToObj(n -> Families.PERM.count(n) + ",")
              .collect(Collectors.joining("", "A999999 ,", "\n")));
    }
    return file;
  }
}
