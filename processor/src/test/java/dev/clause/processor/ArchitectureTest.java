package dev.clause.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashMap;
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
    Map<String, String> mayUse = new LinkedHashMap<>();
    mayUse.put("report", "");
    mayUse.put("match", "");
    mayUse.put("syntax", "report");
    mayUse.put("types", "match");
    mayUse.put("analysis.solver", "");
    mayUse.put("analysis.values", "analysis.solver match");
    mayUse.put("analysis.theories", "analysis.values " + mayUse.get("analysis.values"));
    mayUse.put("analysis.claims", "analysis.theories " + mayUse.get("analysis.theories"));
    mayUse.put("analysis.explain", mayUse.get("analysis.claims"));
    mayUse.put("analysis", "analysis.claims analysis.explain " + mayUse.get("analysis.claims"));
    mayUse.put("plan", "match");
    mayUse.put("terms", "types match");
    mayUse.put("read", "types report");
    mayUse.put("model", "types match report");
    mayUse.put("resolve", "terms model read syntax types match report");
    mayUse.put("lower", "resolve terms model syntax types match report");
    mayUse.put("lower.expressions", "lower " + mayUse.get("lower"));
    mayUse.put("lower.guards", "lower.expressions " + mayUse.get("lower.expressions"));
    mayUse.put("lower.patterns", "lower.guards " + mayUse.get("lower.guards"));
    mayUse.put("assemble", "lower.patterns read " + mayUse.get("lower.patterns"));
    mayUse.put("emit", "model plan types match");
    mayUse.put("suggest", "assemble " + mayUse.get("assemble"));
    mayUse.put(
        "compile", "suggest assemble analysis analysis.values emit model read types match report");
    for (var type : PRODUCT) {
      String own = stageOf(type.getPackageName());
      String others = own.isEmpty() ? "compile read types report" : mayUse.get(own);
      assertWithMessage("the walls of %s", own).that(others).isNotNull();
      List<String> allowed = List.of((own + " " + others).split(" ", -1));
      for (var dependency : type.getDirectDependenciesFromSelf()) {
        String target = dependency.getTargetClass().getPackageName();
        if (target.startsWith(ROOT)) {
          assertWithMessage(dependency.getDescription()).that(stageOf(target)).isIn(allowed);
        }
      }
    }
  }

  private static String stageOf(String packageName) {
    return packageName.equals(ROOT) ? "" : packageName.substring(ROOT.length() + 1);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.clause.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theAlgorithmsDoNotKnowTheCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage(stages("syntax", "match", "analysis..", "plan"))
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

  /** Eclipse has no such API, so nothing may need it. */
  @Test
  void nothingElseUsesTheTreesOfOneCompiler() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(AnnotationTrees|JavacSourceCode|SourceCode).*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun..", "org.eclipse..")
        .check(PRODUCT);
  }

  @Test
  void theInterpreterOfThePropertiesSharesNoCodeWithTheProduct() {
    noClasses()
        .that()
        .resideInAnyPackage(stages("generators", "properties"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            stages("syntax", "terms", "resolve", "lower..", "assemble", "match", "plan", "emit"))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("dev.clause.runtime")
        .check(new ClassFileImporter().importPackages(stages("generators", "properties")));
  }

  /** An IDE or a build daemon keeps the processor's classes from one compilation to the next. */
  @Test
  void staticFieldsHoldOnlyUnchangingValues() throws ReflectiveOperationException {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
    for (var type : PRODUCT) {
      for (var field : type.reflect().getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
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
