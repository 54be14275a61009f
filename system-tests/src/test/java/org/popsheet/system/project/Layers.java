package org.popsheet.system.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/** The product's compiled classes, and the check that a stack of layers depends only downwards. */
final class Layers {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              // Not the jars, which leave out the classes that only the build runs.
              Stream.of("engine", "templates", "workbook", "poi-tool", "libreoffice-extension")
                  .map(module -> Path.of("..", module, "target/classes/org"))
                  .toList());

  private Layers() {}

  /** Checks that the packages under {@code parent} are exactly these layers, from the top. */
  static void check(String parent, String... packages) {
    check(
        resideInAPackage(parent + ".*.."),
        Stream.of(packages).map(name -> resideInAPackage(parent + "." + name + "..")).toList());
  }

  /** Checks that each class of {@code whole} is in one layer, and uses no layer listed before. */
  static void check(
      DescribedPredicate<JavaClass> whole, List<DescribedPredicate<JavaClass>> layers) {
    assertThat(PRODUCT.that(whole))
        .filteredOn(type -> !type.getSimpleName().equals("package-info"))
        .filteredOn(type -> layers.stream().filter(layer -> layer.test(type)).count() != 1)
        .as("classes that are not in exactly one layer")
        .isEmpty();
    SoftAssertions.assertSoftly(
        all -> {
          for (int i = 1; i < layers.size(); i++) {
            DescribedPredicate<JavaClass> layer = layers.get(i);
            DescribedPredicate<JavaClass> above = DescribedPredicate.or(layers.subList(0, i));
            all.check(
                () -> noClasses().that(layer).should().dependOnClassesThat(above).check(PRODUCT));
          }
        });
  }
}
