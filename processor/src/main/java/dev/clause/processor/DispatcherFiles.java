package dev.clause.processor;

import dev.clause.processor.compile.Compilation;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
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
import org.jspecify.annotations.Nullable;

/** The source files of one compilation's dispatchers. */
final class DispatcherFiles {
  private final Filer filer;
  private final Map<ClassKey, JavaFileObject> reserved = new HashMap<>();

  /** The class that each dispatcher is for; a hand-written class stands for itself. */
  private final Map<ClassKey, ClassKey> owners = new HashMap<>();

  private final Set<ClassKey> earlier = new HashSet<>();
  private final Set<ClassKey> written = new HashSet<>();
  private int waits;

  DispatcherFiles(Filer filer) {
    this.filer = filer;
  }

  /**
   * Notes a type that some source declares. An IDE compiles the dispatcher of its last build along
   * with its class.
   */
  void noteSource(ClassKey type, boolean isDispatcher) {
    if (isDispatcher) {
      earlier.add(type);
    } else {
      owners.putIfAbsent(type, type);
    }
  }

  /** Whether it is a dispatcher of an earlier build, whose class is not compiled in this one. */
  boolean isLeftOver(ClassKey type) {
    return earlier.contains(type) && !owners.containsKey(type);
  }

  boolean isWrittenFor(ClassKey owner) {
    return written.contains(owner);
  }

  /** Writes the dispatcher, or keeps its place if it has to wait. */
  Optional<Problem> store(ClassKey owner, Compilation compilation, boolean waiting) {
    ClassKey name = owner.sibling(compilation.dispatcher());
    try {
      if (compilation.source() != null && (!owner.equals(owners.get(name)) || owner.equals(name))) {
        if (owners.containsKey(name)) {
          return Optional.of(Message.DISPATCHER_CLASH.at(null, name.name()));
        }
        // javac warns of a file that is created in the last round, but not of one that is only
        // written then.
        reserved.put(name, filer.createSourceFile(name.toString(), compilation.owner().element()));
        owners.put(name, owner);
      }
      if (waiting) {
        keepImportsWorking(name, compilation);
      } else {
        write(owner, reserved.remove(name), compilation.source());
      }
      return Optional.empty();
    } catch (FilerException taken) {
      return Optional.of(
          (earlier.contains(name) ? Message.EARLIER_DISPATCHER : Message.DISPATCHER_CLASH)
              .at(null, name.name()));
    } catch (IOException failure) {
      return Optional.of(Message.CANNOT_WRITE.at(null, name.name(), failure));
    }
  }

  /**
   * javac cannot import a class that is written in the last round. An empty source file brings
   * about one more, in which a public dispatcher that still waits can be written.
   */
  private void keepImportsWorking(ClassKey name, Compilation compilation) throws IOException {
    if (compilation.isPublic()) {
      try (Writer writer =
          filer
              .createSourceFile(name + "_Wait" + ++waits, compilation.owner().element())
              .openWriter()) {
        writer.write(
            "// Clause waited one round for a type or a member that another processor may add.\n");
      }
    }
  }

  private void write(ClassKey owner, @Nullable JavaFileObject file, @Nullable String source)
      throws IOException {
    if (file != null && source != null) {
      try (Writer writer = file.openWriter()) {
        writer.write(source);
      }
      written.add(owner);
    }
  }
}
