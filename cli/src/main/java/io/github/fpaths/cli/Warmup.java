package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fpaths.classes.Family;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.families.Families;
import io.github.fpaths.values.FPath;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs each kind of small command once, so that the launcher can archive the classes they load. */
public final class Warmup {
  private Warmup() {}

  /** Prints nothing. */
  public static void main(String[] args) {
    for (String format : List.of("text", "json", "csv", "latex")) {
      for (String command :
          List.of("convert", "check", "stats", "sum", "decompose", "involution", "trace")) {
        for (Family<?> family : Families.all()) {
          run(
              command,
              family.name(),
              family.fromFPath(FPath.parse("(0,1)(1,0)")).toString(),
              "--format",
              format);
        }
      }
    }
    run("convert", "perm", "--to", "tree");
    run("convert", "perm", "2341");
    run("convert", "--help");
    run("families");
    run("convert", "perm", "[[1, 2], [2, 1]]");
    for (String format : List.of("text", "svg", "tikz")) {
      run("draw", "perm", "312", "--to", "all", "--format", format);
    }
    run("count", "av:1324", "0..9");
    run("count", "inv:010", "9", "--by", "asc");
    run("count", "inv:120", "0..9", "--method", "rule");
    run("sample", "av:123,132", "2001");
    run("rule", "av:123");
    run("spec", "dyck:udu");
    run("prove", "inv:021,100");
    run("prove", "dyck:udu");
    run("count", "dyck:udu", "500");
    run("biject", "av:123", "inv:010,021", "213");
    run("check", "av:132", "132");
    run("count", "perm", "0..5", "--by", "asc");
    run("count", "perm", "0..5", "--time", "9s");
    run("count", "fpath", "30000");
    run("count", "inv102", "5", "--by", "max");
    run("list", "perm", "3", "--where", "asc=1");
    run("rank", "perm", "312");
    run("unrank", "perm", "3", "1");
    run("sample", "perm", "3");
    run("--help");
    Streams.standard().finish();
  }

  private static void run(String... args) {
    InputStream in = new ByteArrayInputStream("312\n".getBytes(UTF_8));
    Cli.run(
        new Streams(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream()), args);
  }
}
