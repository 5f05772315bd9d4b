package dev.clause.processor;

import dev.clause.processor.assemble.ClassChecker;
import dev.clause.processor.emit.DispatcherWriter;
import dev.clause.processor.model.CheckedClass;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Reporter;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.TypeWorld;
import dev.clause.processor.types.UnresolvedType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One class's way through the stages. It has no effects, so it can be repeated in a later round.
 */
record Compilation(
    ClassInfo owner,
    String dispatcher,
    boolean isPublic,
    @Nullable String source,
    List<Finding> findings,
    boolean isUnsettled) {

  /** A class whose dispatcher {@code isWritten} is only looked at again for its findings. */
  static Compilation of(
      ClassInfo owner, boolean isWritten, Reporter reporter, Predicate<Element> isSource) {
    try {
      return complete(owner, isWritten, reporter);
    } catch (UnresolvedType missing) {
      return incomplete(owner, missing, isSource);
    } catch (RuntimeException | StackOverflowError | AssertionError fault) {
      return failed(owner, fault);
    }
  }

  private static Compilation complete(ClassInfo owner, boolean isWritten, Reporter reporter) {
    CheckedClass checked = ClassChecker.check(new ClassReader(owner.world()).read(owner));
    List<Finding> findings = new ArrayList<>(checked.findings());
    // Another processor may yet add the type or the getter that is missing.
    boolean unsettled =
        findings.stream()
            .map(finding -> finding.problem().key())
            .anyMatch(key -> key == Key.UNKNOWN || key == Key.ACCESS);
    checked
        .functions()
        .forEach(function -> findings.addAll(Coverage.of(function, owner.world(), reporter)));
    return new Compilation(
        owner,
        checked.qualifiedName(),
        checked.isPublic(),
        isWritten ? null : sourceOf(checked),
        findings,
        unsettled);
  }

  private static @Nullable String sourceOf(CheckedClass checked) {
    return checked.functions().isEmpty() ? null : DispatcherWriter.write(checked);
  }

  /**
   * The compiler itself reports a type that a source file lacks, but not one that a library does.
   */
  private static Compilation incomplete(
      ClassInfo owner, UnresolvedType missing, Predicate<Element> isSource) {
    TypeElement user = ClassReader.classOf(missing.user());
    Problem problem =
        Message.UNRESOLVED_TYPE.at(
            null, String.valueOf(missing.getMessage()), user.getQualifiedName());
    return signaturesOnly(
        owner,
        isSource.test(user) ? List.of() : List.of(new Finding(Site.of(owner.element()), problem)),
        true);
  }

  private static Compilation failed(ClassInfo owner, Throwable fault) {
    StackTraceElement[] frames = fault.getStackTrace();
    String what =
        fault
            + (frames.length == 0
                ? ""
                : " in " + frames[0].getFileName() + ":" + frames[0].getLineNumber());
    Problem problem = Message.INTERNAL_FAULT.at(null, owner.nestedName(), what);
    return signaturesOnly(owner, List.of(new Finding(Site.of(owner.element()), problem)), false);
  }

  /** A dispatcher that only spares its callers follow-on errors, if even that can be made. */
  private static Compilation signaturesOnly(
      ClassInfo owner, List<Finding> findings, boolean unsettled) {
    try {
      ClassInfo lenient = new TypeWorld(owner.world().elements(), true).infoOf(owner.element());
      CheckedClass checked =
          ClassChecker.check(new ClassReader(lenient.world()).read(lenient)).broken();
      return new Compilation(
          owner,
          checked.qualifiedName(),
          checked.isPublic(),
          sourceOf(checked),
          findings,
          unsettled);
    } catch (RuntimeException | StackOverflowError | AssertionError alreadyReported) {
      return new Compilation(owner, "", false, null, findings, unsettled);
    }
  }
}
