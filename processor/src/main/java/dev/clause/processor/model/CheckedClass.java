package dev.clause.processor.model;

import dev.clause.processor.report.Finding;
import dev.clause.processor.types.ClassInfo;
import java.util.List;

/**
 * A class whose clauses have been checked and lowered: all that its dispatcher is made from.
 *
 * @param guessesTypes whether it names a type of the JDK that one yet to be generated would hide
 */
public record CheckedClass(
    ClassInfo owner,
    String dispatcherName,
    boolean redact,
    boolean isPackagePrivate,
    boolean usesJSpecify,
    List<ClassInfo> reliedOn,
    String fingerprint,
    List<CheckedFunction> functions,
    List<Finding> findings,
    List<Meaning.At> meanings,
    boolean guessesTypes) {

  /** The dispatcher's name with its package. */
  public String qualifiedName() {
    return owner.packageName().isEmpty()
        ? dispatcherName
        : owner.packageName() + "." + dispatcherName;
  }

  /** The same class with only the signatures of its functions. */
  public CheckedClass broken() {
    return new CheckedClass(
        owner,
        dispatcherName,
        redact,
        isPackagePrivate,
        usesJSpecify,
        reliedOn,
        fingerprint,
        functions.stream().map(CheckedFunction::broken).toList(),
        findings,
        meanings,
        guessesTypes);
  }

  public boolean isPublic() {
    return !isPackagePrivate
        && functions.stream().anyMatch(function -> function.signature().isPublic());
  }
}
