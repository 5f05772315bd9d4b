package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.spi.ToolProvider;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.Test;

/** What lies around a file must neither silence its errors nor invent any. */
class SurroundingsTest extends EditorTest {
  private static final String BEAN =
      "package shop; @lombok.Data public class Post { private String title; }";
  private static final String ON_POST =
      "@Head(otherwise = \"0\") @Clause(\"%{title: 'a'} -> 1\") static int of(Post post) { return 0; }\n";
  private static final String MISSPELT =
      "@Head(otherwise = \"0\") @Clause(\"%{radus: _} -> 1\") static int of(Shape shape) { return 0; }\n";

  private void reopen(Map<String, ?> options) throws Exception {
    editor.close();
    editor = new Editor(folder, options);
  }

  /** Leaves only the class file, on the class path. */
  private Path compileAlone(String source) throws Exception {
    Path file = editor.write("library/Post.java", source);
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-cp",
                    Editor.jarOf(lombok.Data.class).toString(),
                    "-processorpath",
                    Editor.jarOf(lombok.Data.class).toString(),
                    "-d",
                    folder.resolve("classes").toString(),
                    file.toString()))
        .isEqualTo(0);
    Files.delete(file);
    reopen(Map.of("classPath", List.of(Editor.ANNOTATIONS.toString(), "classes")));
    return folder.resolve("classes/shop/Post.class");
  }

  @Test
  void aCompiledLombokClassHidesNothing() throws Exception {
    compileAlone(BEAN);
    type(ON_POST.replace("title", "titel") + MISSPELT);
    assertThat(editor.underlined()).containsExactly("unknown titel", "unknown radus");
  }

  @Test
  void holdsBackOnlyWhatLombokCouldMendAndSaysSo() throws Exception {
    editor.write("shop/Post.java", BEAN);
    type(ON_POST + MISSPELT);
    List<Diagnostic> found = editor.diagnostics();
    assertThat(
            found.stream()
                .map(each -> each.getSeverity() + " " + editor.text(each.getRange()))
                .toList())
        .containsExactly("Error radus", "Information title")
        .inOrder();
    assertThat(found.get(1).getMessage())
        .isEqualTo("Not checked: Lombok adds to `Post`, and its jar is not on the class path.");
  }

  @Test
  void saysSoWhenATypeIsMissingInAnotherFile() throws Exception {
    editor.write("shop/Post.java", "package shop; record Post(Absent title) {}");
    type(ON_POST);
    assertThat(editor.diagnostics().get(0).getMessage())
        .isEqualTo("Not checked: the type `Absent`, which `Post` uses, cannot be found.");
  }

  @Test
  void readsAClassFileOfALaterJava() throws Exception {
    Path file = compileAlone(BEAN);
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = (byte) (99 + 44);
    Files.write(file, bytes);
    type(ON_POST.replace("title", "titel"));
    assertThat(editor.underlined()).containsExactly("unknown titel");
    assertThat(editor.notices.get(0)).startsWith("The project uses Java 99");
  }

  @Test
  void honoursTheRelease() throws Exception {
    String first =
        "@Head @Clause(\"all -> all.getFirst()\") static String of(java.util.List<String> all) { return null; }\n"
            + MISSPELT;
    reopen(Map.of("classPath", List.of(Editor.ANNOTATIONS.toString()), "release", 17));
    type(first);
    assertThat(editor.underlined()).containsExactly("unknown getFirst", "unknown radus");
    reopen(Map.of("classPath", List.of(Editor.ANNOTATIONS.toString()), "release", 99));
    type(first.replace("getFirst", "getFinest"));
    assertThat(editor.underlined()).containsExactly("held getFinest", "unknown radus");
  }

  @Test
  void aByteOrderMarkHidesNothing() throws Exception {
    editor.write("shop/Shape.java", "\uFEFF" + SHAPE);
    editor.type("shop/Areas.java", "\uFEFF" + inClass(MISSPELT));
    assertThat(editor.underlined()).containsExactly("unknown radus");
  }

  @Test
  void aFolderMayDifferFromItsPackage() throws Exception {
    Files.delete(folder.resolve("shop/Shape.java"));
    editor.write("misc/Shape.java", SHAPE);
    editor.type("misc/Areas.java", inClass(MISSPELT));
    assertThat(editor.underlined()).containsExactly("unknown radus");
    reopen(Map.of("classPath", List.of(Editor.ANNOTATIONS.toString()), "sourcePath", List.of(".")));
    type(MISSPELT);
    assertThat(editor.underlined()).containsExactly("unknown radus");
  }

  @Test
  void aPathOutsideAsciiIsReadInTheCLocale() throws Exception {
    // A URI names the folder whatever this JVM's own locale is.
    Path home = Files.createDirectories(Path.of(URI.create(folder.toUri() + "caf%C3%A9")));
    editor.close();
    editor = new Editor(home, SurroundingsTest::inTheCLocale);
    editor.initialize(Map.of("classPath", List.of(Editor.ANNOTATIONS.toString())), Editor.ABLE);
    editor.write("shop/Shape.java", SHAPE);
    type(MISSPELT);
    assertThat(editor.underlined()).containsExactly("unknown radus");
  }

  private static CompletableFuture<Integer> inTheCLocale(
      InputStream input, OutputStream output, Path trustFile) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    relay(input, process.getOutputStream());
    relay(process.getInputStream(), output);
    return process.onExit().thenApply(Process::exitValue);
  }

  private static void relay(InputStream from, OutputStream to) {
    new Thread(
            () -> {
              byte[] bytes = new byte[4096];
              try (to) {
                for (int count = from.read(bytes); count >= 0; count = from.read(bytes)) {
                  to.write(bytes, 0, count);
                  to.flush();
                }
              } catch (IOException ended) {
                System.err.println(ended);
              }
            })
        .start();
  }

  /** A change that keeps the file's time shows only if the file is read again. */
  @Test
  void aRequestDoesNotCheckAnUnchangedFileAgain() throws Exception {
    typeOnHead("@Clause(\"%{ra¦dius: 1.0} -> 1\")");
    assertThat(editor.hover()).isEqualTo("double radius");
    Path shape = folder.resolve("shop/Shape.java");
    FileTime before = Files.getLastModifiedTime(shape);
    Files.setLastModifiedTime(Files.writeString(shape, SHAPE.replace("double", "float")), before);
    assertThat(editor.hover()).isEqualTo("double radius");
    Files.setLastModifiedTime(shape, FileTime.fromMillis(before.toMillis() + 5000));
    assertThat(editor.hover()).isEqualTo("float radius");
  }
}
