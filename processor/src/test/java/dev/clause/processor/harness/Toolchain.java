package dev.clause.processor.harness;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A compiler that runs the processor. */
public enum Toolchain {
  JAVAC {
    @Override
    Build run(Job job) throws IOException, ReflectiveOperationException {
      List<Processor> processors = new ArrayList<>();
      for (Class<? extends Processor> type : job.processors) {
        processors.add(type.getConstructor().newInstance());
      }
      List<JavaFileObject> files = new ArrayList<>();
      job.sources.forEach((name, text) -> files.add(JavaFileObjects.forSourceString(name, text)));
      List<String> options =
          new ArrayList<>(
              List.of("--release", "17", "-Xlint:all", "-Xmaxerrs", "1000", "-Xmaxwarns", "20000"));
      options.addAll(job.options);
      var result =
          Compiler.javac()
              .withProcessors(processors)
              .withOptions(options)
              .withClasspath(job.classPath())
              .compile(files);
      List<Build.Report> reports = new ArrayList<>();
      for (var each : result.diagnostics()) {
        String file =
            each.getSource() == null ? "" : new File(each.getSource().getName()).getName();
        if (each.getKind() != Diagnostic.Kind.NOTE) {
          // javac indents every line of a message but the first.
          String message = each.getMessage(Locale.ROOT).replace("\n  ", "\n");
          reports.add(
              new Build.Report(
                  each.getKind() == Diagnostic.Kind.ERROR,
                  file,
                  (int) each.getLineNumber(),
                  message,
                  each.getSource() == null || each.getLineNumber() < 1
                      ? ""
                      : each.getSource()
                          .getCharContent(true)
                          .toString()
                          .lines()
                          .skip(each.getLineNumber() - 1)
                          .findFirst()
                          .orElse("")));
        }
      }
      Map<String, byte[]> outputs = new TreeMap<>();
      for (JavaFileObject file :
          result.errors().isEmpty() ? result.generatedFiles() : List.<JavaFileObject>of()) {
        try (InputStream in = file.openInputStream()) {
          outputs.put(file.getName().replaceFirst("^/[A-Z_]+/", ""), in.readAllBytes());
        }
      }
      return new Build(reports, outputs);
    }
  },

  ECJ {
    @Override
    Build run(Job job) throws IOException {
      Path folder = Files.createTempDirectory("clause");
      try {
        Path out = Files.createDirectory(folder.resolve("out"));
        List<String> arguments =
            new ArrayList<>(
                List.of(
                    "-17", "-maxProblems", "20000", "-d", out.toString(), "-s", out.toString()));
        arguments.addAll(
            List.of(
                "-cp",
                job.classPath().stream()
                    .map(File::getPath)
                    .collect(Collectors.joining(File.pathSeparator))));
        if (!job.options.contains("-proc:none")) {
          arguments.addAll(
              List.of(
                  "-processor",
                  job.processors.stream().map(Class::getName).collect(Collectors.joining(","))));
        }
        arguments.addAll(List.of("-encoding", job.encoding.name()));
        arguments.addAll(job.options);
        for (Map.Entry<String, String> source : job.sources.entrySet()) {
          Path file = folder.resolve(source.getKey().replace('.', '/') + ".java");
          Files.createDirectories(file.getParent());
          arguments.add(Files.writeString(file, source.getValue(), job.encoding).toString());
        }
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log);
        boolean compiled =
            BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
        List<Build.Report> reports = reportsIn(log.toString(), job);
        if (!compiled && reports.stream().noneMatch(Build.Report::isError)) {
          reports.add(new Build.Report(true, "", 0, log.toString(), ""));
        }
        return new Build(reports, filesUnder(out));
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    }
  };

  abstract Build run(Job job) throws IOException, ReflectiveOperationException;

  /** Compiles sources, each named by its package and its first type. */
  public Build compile(String... sources) {
    return job(sources).run();
  }

  public Job job(String... sources) {
    return new Job(this, sources);
  }

  private static List<Build.Report> reportsIn(String log, Job job) {
    List<Build.Report> reports = new ArrayList<>();
    var heading =
        java.util.regex.Pattern.compile(
            "(?s)\\d+\\. (ERROR|WARNING)(?: in (\\S+) \\(at line (\\d+)\\)\n.*?\n[ \t]*\\^+\n|: )(.*)");
    for (String block :
        log.replace("\r\n", "\n").split("(?m)^-{10}$|^(?=\\d+\\. (?:ERROR|WARNING))", -1)) {
      Matcher found = heading.matcher(block.strip());
      if (found.matches()) {
        String file = found.group(2) == null ? "" : new File(found.group(2)).getName();
        var report =
            new Build.Report(
                found.group(1).equals("ERROR"),
                file,
                found.group(3) == null ? -1 : Integer.parseInt(found.group(3)),
                found.group(4),
                block.strip().lines().skip(1).findFirst().orElse(""));
        // ecj has opinions on the style of the tests' own sources; only generated code must be
        // clean.
        boolean handWritten =
            job.sources.keySet().stream()
                .anyMatch(name -> ("." + name + ".java").endsWith("." + file));
        if (report.isError() || report.message().startsWith("[clause:") || !handWritten) {
          reports.add(report);
        }
      }
    }
    return reports;
  }

  private static Map<String, byte[]> filesUnder(Path folder) throws IOException {
    Map<String, byte[]> outputs = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        outputs.put(
            folder.relativize(file).toString().replace(File.separatorChar, '/'),
            Files.readAllBytes(file));
      }
    }
    return outputs;
  }
}
