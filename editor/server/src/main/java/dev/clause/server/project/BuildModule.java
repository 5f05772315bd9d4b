package dev.clause.server.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the sources of one module, or of its tests, are compiled with. */
public record BuildModule(
    List<Path> classPath, List<Path> sourcePath, Map<String, String> options) {}
