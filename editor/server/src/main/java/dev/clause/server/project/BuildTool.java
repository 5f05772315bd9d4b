package dev.clause.server.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A build tool that can be asked for its modules. Asking runs the project's code. */
interface BuildTool {
  /** The names of the files that mark a folder as one of its projects. */
  List<String> buildFiles();

  /** The modules of the build that starts in the folder. */
  Modules modules(Path folder, Path scratch) throws IOException;

  default boolean builds(Path folder) {
    return buildFiles().stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }
}
