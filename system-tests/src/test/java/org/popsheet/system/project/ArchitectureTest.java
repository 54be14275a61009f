package org.popsheet.system.project;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.system.project.Layers.PRODUCT;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.FileDescriptor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.popsheet.catalog.Catalog;
import org.popsheet.workbook.io.FailureMessages;

/** Holds the layers that docs/architecture.md draws. Each list of layers starts at the top. */
class ArchitectureTest {
  private static final DescribedPredicate<JavaClass> TEMPLATES = in("templates..");
  private static final DescribedPredicate<JavaClass> WORKBOOK = in("workbook..");
  private static final DescribedPredicate<JavaClass> TOOL = in("poi..");
  private static final DescribedPredicate<JavaClass> ADD_IN = in("calc..");
  private static final DescribedPredicate<JavaClass> HOSTS = TOOL.or(ADD_IN);
  private static final DescribedPredicate<JavaClass> ENGINE =
      in(".").and(not(TEMPLATES.or(WORKBOOK).or(HOSTS))).as("are in the engine");
  private static final DescribedPredicate<JavaClass> MODELS =
      ENGINE.and(in("*..")).and(not(in("internal..").or(in("catalog..")))).as("are models");

  private static final DescribedPredicate<JavaClass> POI = resideInAPackage("org.apache.poi..");
  private static final DescribedPredicate<JavaClass> POI_OOXML =
      resideInAnyPackage(
          "org.apache.poi.ooxml..",
          "org.apache.poi.openxml4j..",
          "org.apache.poi.xssf..",
          "org.apache.poi.xddf..",
          "org.apache.xmlbeans..",
          "org.openxmlformats..");
  private static final DescribedPredicate<JavaClass> UNO = resideInAPackage("com.sun.star..");
  private static final DescribedPredicate<JavaClass> PICOCLI = resideInAPackage("picocli..");

  /** What in {@link System} and {@link Runtime} belongs to the program that owns the process. */
  private static final Set<String> PROCESS_MEMBERS =
      Set.of(
          "in",
          "out",
          "err",
          "console",
          "setIn",
          "setOut",
          "setErr",
          "exit",
          "halt",
          "setProperty",
          "setProperties",
          "clearProperty");

  private static DescribedPredicate<JavaClass> in(String packages) {
    return resideInAPackage("org.popsheet." + packages);
  }

  private static void forbid(
      DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
    noClasses().that(users).should().dependOnClassesThat(used).check(PRODUCT);
  }

  @Test
  void theModulesDependOneWay() {
    Layers.check(in("."), List.of(HOSTS, WORKBOOK, TEMPLATES, ENGINE));
    forbid(TOOL, ADD_IN);
    forbid(ADD_IN, TOOL);
    forbid(not(ADD_IN), UNO);
    forbid(not(in("poi.internal.cli")), PICOCLI);
  }

  @Test
  void theEngineIsLayered() {
    DescribedPredicate<JavaClass> catalog = belongToAnyOf(Catalog.class);
    Layers.check(
        ENGINE,
        List.of(
            catalog,
            in("internal.spreadsheet.functions.."),
            in("internal.spreadsheet.portable.."),
            in("internal.spreadsheet.ranges.."),
            in("internal.spreadsheet.declaration.."),
            in("catalog").and(not(catalog)),
            MODELS,
            in("internal.support.math.."),
            in("internal.support.text.."),
            resideInAPackage("org.popsheet")));
    slices().matching("org.popsheet.(*)..").should().beFreeOfCycles().check(PRODUCT.that(MODELS));
  }

  @Test
  void theEngineKnowsNoFile() {
    forbid(ENGINE, POI.or(resideInAPackage("java.nio.file..")));
  }

  @Test
  void theWorksheetsAreLayeredAndNeedPoiOnlyToBeBuilt() {
    DescribedPredicate<JavaClass> shipped = in("templates");
    Layers.check(
        TEMPLATES, List.of(in("templates.definitions.."), in("templates.layout.."), shipped));
    forbid(shipped, POI);
    forbid(not(TEMPLATES), in("templates.*.."));
  }

  @Test
  void theWorkbookLibraryIsLayered() {
    Layers.check(
        "org.popsheet.workbook",
        "jobs",
        "classroom",
        "template",
        "portable",
        "data",
        "spreadsheet",
        "io");
    Layers.check("org.popsheet.workbook.classroom", "grade", "handout");
    Layers.check("org.popsheet.workbook.data", "match", "read");
    Layers.check(
        "org.popsheet.workbook.spreadsheet",
        "report",
        "resize",
        "eval",
        "model",
        "formula",
        "xlsx");
  }

  @Test
  void theWorkbookLibraryNeedsOnlyTheCoreOfPoi() {
    forbid(WORKBOOK, POI_OOXML);
  }

  @Test
  void theLibrariesKnowNoTerminalAndSetNoSystemProperty() {
    noClasses()
        // FailureMessages prints a stack trace, but only when -Dpopsheet.trace=true asks for it.
        .that(not(HOSTS.or(belongToAnyOf(FailureMessages.class))))
        .should()
        .accessTargetWhere(
            describe(
                "it uses the terminal, ends the process or sets a system property",
                access ->
                    belongToAnyOf(System.class, Runtime.class, FileDescriptor.class)
                            .test(access.getTargetOwner())
                        && PROCESS_MEMBERS.contains(access.getName())))
        .check(PRODUCT);
  }

  @Test
  void theHostsAreLayered() {
    Layers.check(TOOL, List.of(in("poi.internal.."), in("poi")));
    Layers.check(
        in("calc.internal.."),
        List.of(
            in("calc.internal.build.."),
            in("calc.internal.menu.."),
            in("calc.internal.watch.."),
            in("calc.internal.explain.."),
            in("calc.internal.arrays.."),
            in("calc.internal.cells.."),
            in("calc.internal.dialog.."),
            in("calc.internal")));
  }

  @Test
  void aCellFunctionNeverLoadsPoiOrTheWorkbookLibrary() {
    noClasses()
        .that(ADD_IN.and(not(in("calc.internal.menu..").or(in("calc.internal.build..")))))
        .should()
        .transitivelyDependOnClassesThat(POI.or(WORKBOOK))
        .check(PRODUCT);
  }

  @Test
  void theModelsAreReachedOnlyThroughTheirDeclarations() {
    forbid(HOSTS.or(WORKBOOK), MODELS);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<JavaClass> api =
        PRODUCT.stream()
            .filter(ENGINE.or(TOOL).and(not(resideInAPackage("..internal.."))))
            .filter(ArchitectureTest::isPublic)
            .toList();
    assertThat(api).hasSizeGreaterThan(20);
    for (JavaClass type : api) {
      Stream.concat(
              Stream.of(type.reflect().getMethods()), Stream.of(type.reflect().getConstructors()))
          .forEach(
              member ->
                  assertThat(member.toGenericString())
                      .doesNotContain(".internal.", ".workbook.", ".templates."));
    }
  }

  private static boolean isPublic(JavaClass type) {
    return Modifier.isPublic(type.reflect().getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(p -> !p.isAnnotatedWith(NullMarked.class)))
        .isEmpty();
  }
}
