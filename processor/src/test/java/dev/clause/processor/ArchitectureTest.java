package dev.clause.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.clause.processor";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  private static String[] stages(String... names) {
    return Stream.of(names).map(name -> ROOT + "." + name).toArray(String[]::new);
  }

  @Test
  void dataFlowsOneWay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("processor")
            .definedBy(ROOT);
    for (String stage :
        List.of(
            "report", "syntax", "match", "types", "read", "check", "analysis", "plan", "emit")) {
      layers = layers.layer(stage).definedBy(stages(stage));
    }
    layers
        .whereLayer("report")
        .mayNotAccessAnyLayer()
        .whereLayer("match")
        .mayNotAccessAnyLayer()
        .whereLayer("syntax")
        .mayOnlyAccessLayers("report")
        .whereLayer("types")
        .mayOnlyAccessLayers("match")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("match")
        .whereLayer("plan")
        .mayOnlyAccessLayers("match")
        .whereLayer("read")
        .mayOnlyAccessLayers("types", "report")
        .whereLayer("check")
        .mayOnlyAccessLayers("read", "syntax", "types", "match", "report")
        .whereLayer("emit")
        .mayOnlyAccessLayers("check", "plan", "types", "match", "read")
        .check(PRODUCT);
  }

  @Test
  void theAlgorithmsDoNotKnowTheCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage(stages("syntax", "match", "analysis", "plan"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax..")
        .check(PRODUCT);
  }

  @Test
  void onlyEmitKnowsJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackages(stages("emit"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.palantir..")
        .check(PRODUCT);
  }

  /** IntelliJ and Gradle wrap the environment, which breaks javac's own API. */
  @Test
  void nothingUsesTheTreesOfOneCompiler() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun..", "org.eclipse..")
        .check(PRODUCT);
  }

  @Test
  void theInterpreterOfThePropertiesSharesNoCodeWithTheProduct() {
    noClasses()
        .that()
        .resideInAnyPackage(stages("random"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(stages("syntax", "check", "match", "plan", "emit"))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("dev.clause.runtime")
        .check(new ClassFileImporter().importPackages(stages("random")));
  }

  /** An IDE or a build daemon keeps the processor's classes from one compilation to the next. */
  @Test
  void staticFieldsHoldOnlyUnchangingValues() throws ReflectiveOperationException {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
    for (var type : PRODUCT) {
      for (var field : type.reflect().getDeclaredFields()) {
        if (java.lang.reflect.Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          field.setAccessible(true);
          assertWithMessage(field.toString()).that(isUnchanging(field.get(null))).isTrue();
        }
      }
    }
  }

  private static boolean isUnchanging(Object value) {
    if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
      return value.getClass().getName().startsWith("java.util.ImmutableCollections");
    }
    return value instanceof Number
        || value instanceof String
        || value instanceof Pattern
        || value instanceof Enum<?>
        || value instanceof Record;
  }
}
