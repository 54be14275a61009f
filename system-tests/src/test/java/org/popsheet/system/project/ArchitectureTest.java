package org.popsheet.system.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String TEMPLATES = "org.popsheet.templates..";
  private static final String TOOL = "org.popsheet.poi..";
  private static final String ADD_IN = "org.popsheet.calc..";
  private static final String[] MODELS =
      Stream.of(
              "census", "growth", "harvest", "lifetable", "fit", "density", "matrix", "assessment")
          .map(name -> "org.popsheet." + name)
          .toArray(String[]::new);

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(
              place ->
                  !place.contains("/org/popsheet/system/")
                      && !place.contains("test-classes")
                      && !place.contains("-tests.jar"))
          .importPackages("org.popsheet");

  @Test
  void theEngineKnowsNoHostNoFileAndNoTerminal() {
    noClasses()
        .that()
        .resideOutsideOfPackages(TEMPLATES, TOOL, ADD_IN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            TEMPLATES,
            TOOL,
            ADD_IN,
            "org.apache.poi..",
            "com.sun.star..",
            "java.nio.file..",
            "picocli..")
        .orShould()
        .accessField(System.class, "out")
        .check(SOURCE);
  }

  @Test
  void theWorksheetsAndTheHostsDependOneWay() {
    noClasses()
        .that()
        .resideInAPackage(TEMPLATES)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(TOOL, ADD_IN)
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAPackage(TOOL)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ADD_IN, "com.sun.star..")
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAPackage(ADD_IN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(TOOL, "org.apache.poi..")
        .check(SOURCE);
  }

  @Test
  void hostsReachTheModelsOnlyThroughTheCatalog() {
    noClasses()
        .that()
        .resideInAnyPackage(TOOL, ADD_IN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(MODELS)
        .check(SOURCE);
  }

  @Test
  void modelsKnowNothingOfCells() {
    noClasses()
        .that()
        .resideInAnyPackage(MODELS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.popsheet.catalog",
            "org.popsheet.internal.spreadsheet.declaration",
            "org.popsheet.internal.spreadsheet.functions")
        .check(SOURCE);
  }

  @Test
  void theBatchToolsPackagesFormNoCycle() {
    slices().matching("org.popsheet.poi.internal.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<JavaClass> api =
        SOURCE.stream()
            .filter(
                type ->
                    !type.getName().matches(".*\\.(internal|templates|calc)\\..*")
                        && isPublic(type))
            .toList();
    assertThat(api).hasSizeGreaterThan(20);
    for (JavaClass type : api) {
      Stream.concat(
              Stream.of(type.reflect().getMethods()), Stream.of(type.reflect().getConstructors()))
          .forEach(member -> assertThat(member.toGenericString()).doesNotContain(".internal."));
    }
  }

  private static boolean isPublic(JavaClass type) {
    return Modifier.isPublic(type.reflect().getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            SOURCE.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(p -> !p.isAnnotatedWith(NullMarked.class)))
        .isEmpty();
  }
}
