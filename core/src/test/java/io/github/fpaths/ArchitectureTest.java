package io.github.fpaths;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.fpaths";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** The parts from the bottom up, as docs/architecture.md draws them. */
  private static final List<String> PARTS =
      List.of(
          "internal",
          "checker",
          "formulas",
          "values",
          "patterns",
          "statistics",
          "scenes",
          "classes",
          "specifications",
          "engine",
          "kinds",
          "paths",
          "families",
          "enumeration",
          "avoidance",
          "counting",
          "sampling",
          "rules",
          "proofs",
          "discovery",
          "figures",
          "verify",
          "report");

  private static final List<String> ENGINE =
      Stream.of("checkpoint", "constraints", "machines", "rules", "levels", "tables", "planning")
          .map(name -> "engine." + name)
          .toList();

  @Test
  void everyPackageBelongsToAPart() {
    classes()
        .that()
        .resideOutsideOfPackage(ROOT)
        .should()
        .resideInAnyPackage(packages(PARTS))
        .check(MAIN);
    classes()
        .that()
        .resideInAPackage(ROOT + ".engine..")
        .should()
        .resideInAnyPackage(packages(ENGINE))
        .check(MAIN);
  }

  @Test
  void noImportRunsUpwards() {
    noClasses()
        .that()
        .resideInAPackage(ROOT)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(PARTS))
        .check(MAIN);
    assertOneWay(PARTS);
    assertOneWay(ENGINE);
  }

  @Test
  void theManualDrawsThePartsInThisOrder() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("fpaths.root"), "docs/architecture.md"));
    String picture = page.split("```", -1)[1];
    List<String> drawn =
        picture
            .lines()
            .filter(line -> line.contains("│"))
            .map(line -> line.split("│", -1)[1].strip())
            .filter(name -> name.matches("[a-z]+"))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(drawn);
    assertThat(drawn).isEqualTo(PARTS);
  }

  @Test
  void movesKnowNoCountsThreadsOrFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ENGINE.subList(1, 4)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.math..", "java.nio..", "java.util.concurrent..", ROOT + ".engine.checkpoint..")
        .check(MAIN);
  }

  /** Of the rest it has only the exceptions, the budget's check, and the quoting of names. */
  @Test
  void theCheckerSharesNoCodeWithTheSearch() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".checker..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "..")
                .and(not(resideInAPackage(ROOT + ".checker..")))
                .and(
                    not(
                        belongToAnyOf(
                            InvalidInputException.class,
                            LimitExceededException.class,
                            BudgetCheck.class,
                            Text.class))))
        .check(MAIN);
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(PARTS.subList(PARTS.indexOf("formulas"), PARTS.indexOf("rules"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".checker..")
        .check(MAIN);
  }

  @Test
  void ringsCanBeExchangedInOnePlace() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".internal.algebra..", ROOT + ".checker..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cc.redberry..")
        .check(MAIN);
  }

  private static void assertOneWay(List<String> parts) {
    for (int i = 1; i < parts.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(parts.subList(i - 1, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(parts.subList(i, parts.size())))
          .check(MAIN);
    }
  }

  private static String[] packages(List<String> parts) {
    return parts.stream().map(name -> ROOT + "." + name + "..").toArray(String[]::new);
  }

  /** Every package is a slice of its own, the root and each internal one included. */
  @Test
  void packagesFormNoCycle() {
    slices().matching("io.github.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void onlyTheRegistryKnowsAFamily() {
    for (Family<?> family : Families.all()) {
      String own = family.getClass().getPackageName();
      noClasses()
          .that()
          .resideOutsideOfPackage(own)
          .and()
          .doNotBelongToAnyOf(Families.class)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(own)
          .check(MAIN);
    }
  }

  /** The package kinds has what they share, and kinds.avoidance their classes. */
  @Test
  void noKindIsKnownToAnotherOrToWhatTheyShare() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".kinds", ROOT + ".kinds.avoidance")
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + ".kinds.*")
                .and(not(resideInAPackage(ROOT + ".kinds.avoidance"))))
        .check(MAIN);
    slices().matching(ROOT + ".kinds.(*)..").should().notDependOnEachOther().check(MAIN);
  }
}
