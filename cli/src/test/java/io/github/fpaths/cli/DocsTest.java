package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the {@code console} and {@code java} blocks of the README and the docs. */
class DocsTest {
  private static final Path ROOT = Path.of(System.getProperty("fpaths.root", ".."));

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @TestFactory
  List<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (String block : blocks(page, "console")) {
        Pattern.compile("(?m)^\\$ ")
            .splitAsStream(block)
            .skip(1)
            .forEach(
                example -> {
                  String[] parts = example.split("\n", 2);
                  tests.add(
                      dynamicTest(
                          parts[0],
                          () ->
                              assertThat(printed(parts[0])).as(parts[0]).matches(shown(parts[1]))));
                });
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /** Each command of a pipeline reads what the one before it printed. */
  private static String printed(String pipeline) {
    Run run = new Run(0, "", "");
    for (String command : pipeline.split(" \\| ", -1)) {
      assertThat(command).startsWith("./fpaths ");
      run = Run.fed(run.out(), command.substring("./fpaths ".length()));
    }
    return run.out() + run.err();
  }

  /** A line of three dots stands for any lines. */
  private static String shown(String text) {
    return text.lines()
        .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
        .collect(Collectors.joining());
  }

  /** A comment {@code // => text} gives the value of the statement before it, as a string. */
  @Test
  @Tag("slow")
  void javaGivesWhatIsShown() throws IOException {
    int checked = 0;
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      for (String block : blocks(ROOT.resolve("docs/library.md"), "java")) {
        for (String line : block.lines().filter(text -> !text.isBlank()).toList()) {
          String[] parts = line.split("// => ", 2);
          SnippetEvent event = shell.eval(parts[0].strip()).get(0);
          assertThat(event.status()).as(line).isEqualTo(Snippet.Status.VALID);
          assertThat(event.exception()).as(line).isNull();
          if (parts.length > 1) {
            assertThat(event.value()).as(line).isEqualTo(parts[1]);
            checked++;
          }
        }
      }
    }
    assertThat(checked).isPositive();
  }

  /** The command that made a picture stands on its page, with the picture's name as its output. */
  @Test
  void picturesAreUpToDate() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/pictures.md"));
    List<String> names =
        Pattern.compile("images/([\\w-]+\\.svg)")
            .matcher(page)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(names).isNotEmpty();
    for (String name : names) {
      String output = " --output " + name;
      String command = page.lines().filter(line -> line.endsWith(output)).findFirst().orElseThrow();
      assertThat(ROOT.resolve("docs/images").resolve(name))
          .as(command)
          .content(UTF_8)
          .isEqualToNormalizingNewlines(printed(command.replace(output, " --format svg")));
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    for (Path page : pages()) {
      if (!page.endsWith("README.md")) {
        assertThat(readme).contains("](docs/" + page.getFileName() + ") |");
      }
    }
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    pages.add(ROOT.resolve("CONTRIBUTING.md"));
    for (Path page : pages) {
      Matcher link = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(prose(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  /** The names that GitHub gives to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
