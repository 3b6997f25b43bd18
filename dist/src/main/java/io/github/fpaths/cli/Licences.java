package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Collects the licences and notices of the libraries on the class path, which the jar bundles. */
final class Licences {
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(?!.*\\.class$)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*");

  private Licences() {}

  static void write(Path folder) throws IOException {
    TreeSet<String> index = new TreeSet<>();
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
      if (Files.isDirectory(jar) || name.startsWith("fpaths-")) {
        continue;
      }
      List<String> terms = new ArrayList<>(declared(jar.resolveSibling(name + ".pom")));
      if (extract(jar, folder.resolve(name))) {
        terms.add("see " + name + "/");
      }
      if (terms.isEmpty()) {
        throw new IOException(name + " has no licence in its jar or its pom");
      }
      index.add(name + ": " + String.join("; ", terms) + "\n");
    }
    Files.writeString(
        folder.resolve("THIRD-PARTY.txt"),
        "lib/fpaths.jar bundles these libraries, with their code unchanged.\n\n"
            + String.join("", index));
  }

  /** The licences that a pom in the local repository names, or inherits. */
  private static List<String> declared(Path pom) throws IOException {
    if (!Files.exists(pom)) {
      return List.of();
    }
    String xml = Files.readString(pom, ISO_8859_1);
    List<String> names = elements(xml, "license").map(part -> first(part, "name")).toList();
    String parent = first(xml, "parent");
    if (!names.isEmpty() || parent.isEmpty()) {
      return names;
    }
    String artifact = first(parent, "artifactId");
    String version = first(parent, "version");
    Path place =
        Path.of(
            first(parent, "groupId").replace('.', '/'),
            artifact,
            version,
            artifact + "-" + version + ".pom");
    for (Path root = pom.getParent(); root != null; root = root.getParent()) {
      if (Files.exists(root.resolve(place))) {
        return declared(root.resolve(place));
      }
    }
    return List.of();
  }

  private static Stream<String> elements(String xml, String tag) {
    return Pattern.compile("(?s)<" + tag + ">(.*?)</" + tag + ">")
        .matcher(xml)
        .results()
        .map(match -> match.group(1).strip());
  }

  private static String first(String xml, String tag) {
    return elements(xml, tag).findFirst().orElse("");
  }

  /** Returns whether the jar has any such file. */
  private static boolean extract(Path jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> LEGAL.matcher(entry.getName()).matches()).toList();
      for (ZipEntry entry : entries) {
        String name = entry.getName().replaceFirst("^META-INF/", "").replace('/', '-');
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, Files.createDirectories(folder).resolve(name));
        }
      }
      return !entries.isEmpty();
    }
  }
}
