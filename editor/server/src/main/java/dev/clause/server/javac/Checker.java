package dev.clause.server.javac;

import dev.clause.server.text.Document;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Checks any version of any file, among the files that are open. */
public interface Checker {
  /** A new check, in the module of the file that was asked about. */
  CheckedFile check(Document document) throws IOException;

  /** A new check, in the file's own module; empty if that is not known. */
  Optional<CheckedFile> checkInItsModule(Document document) throws IOException;

  /** The workspace's files that may have clauses. */
  List<Document> filesWithClauses() throws IOException;
}
