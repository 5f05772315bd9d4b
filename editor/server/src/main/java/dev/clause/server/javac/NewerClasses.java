package dev.clause.server.javac;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.lsp4j.Location;

/**
 * Lets javac read class files of a later Java than its own. It would refuse them for their version
 * alone, though declarations are stored as they were in Java 17.
 */
final class NewerClasses extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private static final int VERSION_OFFSET = 4;
  private static final int MAJOR_BEFORE_JAVA_1 = 44;

  private final class ClassFile extends ForwardingJavaFileObject<JavaFileObject> {
    ClassFile(JavaFileObject file) {
      super(file);
    }

    JavaFileObject original() {
      return fileObject;
    }

    @Override
    public InputStream openInputStream() throws IOException {
      try (InputStream input = super.openInputStream()) {
        ByteBuffer bytes = ByteBuffer.wrap(input.readAllBytes());
        int own = Runtime.version().feature();
        int release =
            bytes.limit() < VERSION_OFFSET + Integer.BYTES
                ? 0
                : bytes.getShort(VERSION_OFFSET + Short.BYTES) - MAJOR_BEFORE_JAVA_1;
        if (release > own) {
          newest = Math.max(newest, release);
          bytes.putInt(VERSION_OFFSET, own + MAJOR_BEFORE_JAVA_1);
        }
        return new ByteArrayInputStream(bytes.array());
      }
    }
  }

  private int newest;

  NewerClasses(StandardJavaFileManager standard) {
    super(standard);
  }

  /** The latest such Java that was met, or 0. */
  int newest() {
    return newest;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
      files.add(
          location == StandardLocation.CLASS_PATH && file.getKind() == JavaFileObject.Kind.CLASS
              ? new ClassFile(file)
              : file);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return super.inferBinaryName(
        location, file instanceof ClassFile wrapped ? wrapped.original() : file);
  }
}
