package dev.clause.server.javac;

import dev.clause.server.text.Document;
import java.io.IOException;

/** Checks any version of a file, among the files that are open. */
@FunctionalInterface
public interface Checker {
  CheckedFile check(Document document) throws IOException;
}
