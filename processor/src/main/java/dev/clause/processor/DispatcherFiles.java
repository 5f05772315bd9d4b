package dev.clause.processor;

import dev.clause.processor.compile.Compilation;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.types.ClassInfo;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.tools.JavaFileObject;

/** The source files of one compilation's dispatchers. */
final class DispatcherFiles {
  private final Filer filer;
  private final Map<String, JavaFileObject> reserved = new HashMap<>();
  private final Map<String, String> owners = new HashMap<>();

  private final Set<String> written = new HashSet<>();

  private int waits;

  DispatcherFiles(Filer filer) {
    this.filer = filer;
  }

  /** Notes a type that some source declares, so that no dispatcher takes its name. */
  void noteSource(String type) {
    owners.putIfAbsent(type, "");
  }

  /** Whether the type is hand-written, or is generated in this compilation. */
  boolean isTaken(String type) {
    return owners.containsKey(type);
  }

  /** Writes the dispatcher, or keeps its place if it has to wait. */
  Optional<Problem> store(Compilation compilation, boolean waits) {
    return reserve(compilation)
        .or(() -> waits ? keepImportsWorking(compilation) : write(compilation));
  }

  /**
   * Creates a dispatcher's file without writing it. javac warns of a file that is created in the
   * last round, but not of one that is only written then.
   */
  private Optional<Problem> reserve(Compilation compilation) {
    String name = compilation.dispatcher();
    String owner = compilation.owner().qualifiedName();
    if (compilation.source() == null || owner.equals(owners.get(name))) {
      return Optional.empty();
    } else if (owners.containsKey(name)) {
      return Optional.of(Message.DISPATCHER_CLASH.at(null, name));
    }
    try {

      reserved.put(name, filer.createSourceFile(name, compilation.owner().element()));
      owners.put(name, owner);
      return Optional.empty();
    } catch (FilerException taken) {
      return Optional.of(Message.DISPATCHER_CLASH.at(null, name));
    } catch (IOException failure) {
      return Optional.of(Message.CANNOT_WRITE.at(null, name, failure));
    }
  }

  /**
   * javac cannot import a class that is written in the last round. An empty source file brings
   * about one more, in which a public dispatcher that still waits can be written.
   */
  private Optional<Problem> keepImportsWorking(Compilation compilation) {
    if (!compilation.isPublic()) {
      return Optional.empty();
    }
    String name = compilation.dispatcher() + "_Wait" + ++waits;
    try (Writer writer = filer.createSourceFile(name, compilation.owner().element()).openWriter()) {
      writer.write("// Clause waited one round for a type or a member that it could not find.\n");
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(Message.CANNOT_WRITE.at(null, name, failure));
    }
  }

  /** Writes a reserved file, unless an earlier round has. */
  private Optional<Problem> write(Compilation compilation) {
    JavaFileObject file = reserved.remove(compilation.dispatcher());
    String source = compilation.source();
    if (file == null || source == null) {
      return Optional.empty();
    }
    try (Writer writer = file.openWriter()) {
      writer.write(source);
    } catch (IOException failure) {
      return Optional.of(Message.CANNOT_WRITE.at(null, compilation.dispatcher(), failure));
    }
    written.add(compilation.owner().qualifiedName());
    return Optional.empty();
  }

  boolean isWrittenFor(ClassInfo owner) {
    return written.contains(owner.qualifiedName());
  }
}
