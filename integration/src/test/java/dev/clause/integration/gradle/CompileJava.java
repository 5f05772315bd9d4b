package dev.clause.integration.gradle;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.file.FileType;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.testfixtures.ProjectBuilder;
import org.gradle.work.ChangeType;
import org.gradle.work.FileChange;
import org.gradle.work.InputChanges;

/**
 * Runs the {@code compileJava} action of Gradle's engine, as a daemon would: once for each line of
 * input, which holds a project's folder and the files that changed in it, between tabs.
 */
public final class CompileJava {
  private record Changed(File getFile, String getNormalizedPath) implements FileChange {
    @Override
    public ChangeType getChangeType() {
      return getFile.exists() ? ChangeType.MODIFIED : ChangeType.REMOVED;
    }

    @Override
    public FileType getFileType() {
      return FileType.FILE;
    }
  }

  private record Changes(List<FileChange> files) implements InputChanges {
    @Override
    public boolean isIncremental() {
      return !files.isEmpty();
    }

    @Override
    public Iterable<FileChange> getFileChanges(FileCollection sources) {
      return files;
    }

    @Override
    public Iterable<FileChange> getFileChanges(Provider<? extends FileSystemLocation> source) {
      return files;
    }
  }

  private CompileJava() {}

  /** Takes the annotations' jar, the processor's, and a folder for Gradle's own files. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String request = requests.readLine(); request != null; request = requests.readLine()) {
      List<String> words = List.of(request.split("\t", -1));
      File folder = new File(words.get(0));
      Project project =
          ProjectBuilder.builder()
              .withProjectDir(folder)
              .withGradleUserHomeDir(new File(arguments[2]))
              .build();
      project.getPluginManager().apply("java");
      project.getDependencies().add("implementation", project.files(arguments[0]));
      if (!folder.getName().endsWith("plain")) {
        project.getDependencies().add("annotationProcessor", project.files(arguments[1]));
      }
      List<FileChange> changed = new ArrayList<>();
      words.stream()
          .skip(1)
          .forEach(
              name -> changed.add(new Changed(new File(folder, "src/main/java/" + name), name)));
      System.out.println("result: " + compile(project, new Changes(changed)));
    }
    System.exit(0);
  }

  private static String compile(Project project, Changes changes)
      throws ReflectiveOperationException {
    var task = project.getTasks().named("compileJava", JavaCompile.class).get();
    task.getOptions().getCompilerArgs().add("-Aclause.unreachable=error");
    task.getOutputs().setPreviousOutputFiles(project.fileTree(task.getDestinationDirectory()));
    Stream.of(
            task.getDestinationDirectory(),
            task.getOptions().getGeneratedSourceOutputDirectory(),
            task.getOptions().getHeaderOutputDirectory())
        .forEach(project::mkdir);
    var action = JavaCompile.class.getDeclaredMethod("compile", InputChanges.class);
    action.setAccessible(true);
    try {
      long start = System.nanoTime();
      action.invoke(task, changes);
      return "built in " + (System.nanoTime() - start);
    } catch (InvocationTargetException failure) {
      return "failed with " + failure.getCause();
    }
  }
}
