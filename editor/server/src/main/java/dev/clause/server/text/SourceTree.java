package dev.clause.server.text;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Java files under a folder, and where their packages put them. */
public final class SourceTree {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?m)(?:^\\uFEFF?|\\*/)[ \\t]*package\\s+([\\p{javaJavaIdentifierPart}.]+)\\s*;");

  private SourceTree() {}

  public static String packageOf(String text) {
    Matcher declaration = PACKAGE.matcher(text);
    return declaration.find() ? declaration.group(1) : "";
  }

  /** Null if the file's folder is not named as its package is. */
  public static @Nullable Path rootOf(Path file, String packageName) {
    Path root = file.getParent();
    String[] names = packageName.isEmpty() ? new String[0] : packageName.split("\\.", 0);
    for (int i = names.length - 1; i >= 0 && root != null; i--) {
      root = names[i].equals(String.valueOf(root.getFileName())) ? root.getParent() : null;
    }
    return root;
  }

  /** Generators put their roots at any depth. */
  public static Set<Path> rootsUnder(Path folder) throws IOException {
    Set<Path> roots = new TreeSet<>();
    for (Path file : filesUnder(folder, any -> true)) {
      if (roots.stream().noneMatch(file::startsWith)) {
        Optional.ofNullable(rootOf(file, packageOf(Document.read(file).text())))
            .ifPresent(roots::add);
      }
    }
    return roots;
  }

  /** Only the folders that pass are entered. What cannot be read is left out. */
  public static List<Path> filesUnder(Path folder, Predicate<Path> enters) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder.resolve("."),
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path at, BasicFileAttributes attributes) {
            return at.endsWith(".") || enters.test(at.normalize())
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".java")
                && Files.isRegularFile(file)
                && Files.isReadable(file)) {
              files.add(file.normalize());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(files);
    return files;
  }
}
