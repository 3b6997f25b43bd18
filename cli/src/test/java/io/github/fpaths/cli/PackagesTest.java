package io.github.fpaths.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packages of the command and of the explorer, from the bottom up. The top folder is last. */
class PackagesTest {
  @ParameterizedTest
  @CsvSource({
    "cli, io input options counting.printers counting paper objects theorems conjectures reports"
        + " session",
    "explorer, server common bijections classes compare"
  })
  void noImportRunsUpwards(String module, String order) {
    String root = "io.github.fpaths." + module;
    String[] packages =
        Stream.concat(Stream.of(order.split(" ")).map(name -> root + "." + name), Stream.of(root))
            .toArray(String[]::new);
    JavaClasses main =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(root);
    classes().should().resideInAnyPackage(packages).check(main);
    for (int i = 1; i < packages.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(packages[i - 1])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(packages, i, packages.length))
          .check(main);
    }
  }
}
