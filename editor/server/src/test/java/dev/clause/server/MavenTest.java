package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Maven, on a project that has never been built. */
class MavenTest {
  private static final String POSTAGE = Shop.DOMAIN + "Postage.java";

  @TempDir Path folder;
  private Shop shop;
  private Editor editor;

  @BeforeEach
  void open() throws Exception {
    shop = Shop.copyTo(folder);
    editor = new Editor(folder, Map.of("trusted", true, "status", true));
  }

  @AfterEach
  void close() throws IOException {
    editor.close();
  }

  @Test
  void knowsAnotherModulesLombokAndItsGeneratedAndAddedSources() throws Exception {
    editor.write(
        "domain/target/generated-sources/api/src/main/java/shop/api/Quote.java",
        "package shop.api; public record Quote(int cents) {}");
    editor.write(
        "domain/src/extra/shop/api/Refund.java",
        "package shop.api; public record Refund(int cents) {}");
    shop.change(
        "domain/pom.xml",
        "</project>",
        """
        <build><plugins><plugin>
          <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>
          <executions><execution><goals><goal>add-source</goal></goals><configuration><sources><source>src/extra</source></sources></configuration></execution></executions>
        </plugin></plugins></build></project>
        """);
    String replies =
        shop.read(Shop.REPLIES)
            .replace(
                "class Replies {",
                """
        class Replies {
          @Head(otherwise = "0") @Clause("shop.api.Quote(c) or shop.api.Refund(c) -> c") static int cents(Object value) { return 0; }
        """);
    editor.type(Shop.REPLIES, replies);
    assertThat(editor.awaitState("asking")).isEqualTo("asking the build");
    editor.awaitState("ready");
    assertThat(editor.diagnostics()).isEmpty();
    assertThat(editor.progress).containsExactly("begin", "end").inOrder();

    editor.type(Shop.REPLIES, replies.replace("first_name", "first_¦nam"));
    assertThat(editor.underlined()).containsExactly("unknown first_nam");
    assertThat(editor.completions().stream().map(CompletionItem::getLabel).toList())
        .contains("first_name");
    assertThat(editor.notices).isEmpty();
  }

  @Test
  void blamesTheBrokenModuleChecksTheOthersAndTriesAgain() throws Exception {
    shop.change(
        "desk/pom.xml",
        "</dependencies>",
        "<dependency><groupId>shop</groupId><artifactId>absent</artifactId><version>1</version><scope>system</scope><systemPath>${project.basedir}/absent.jar</systemPath></dependency></dependencies>");
    editor.type(POSTAGE, shop.read(POSTAGE).replace("net_grams", "net_gram"));
    assertThat(editor.underlined()).containsExactly("unknown net_gram");
    editor.type(Shop.REPLIES, shop.read(Shop.REPLIES));
    String reason = editor.awaitState("failed");
    assertThat(reason).startsWith("Maven failed in `desk`: ");
    assertThat(reason).contains("absent");
    assertThat(reason).doesNotContain("\u001b");

    Files.copy(folder.resolve("annotations.jar"), folder.resolve("desk/absent.jar"));
    editor.server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(editor.id()));
    editor.awaitState("ready");
  }

  @Test
  void checksTheOthersWhileOnePomCannotBeRead() throws Exception {
    shop.change("desk/pom.xml", "</dependencies>", "</dependencie>");
    editor.type(POSTAGE, shop.read(POSTAGE).replace("net_grams", "net_gram"));
    editor.awaitState("ready");
    assertThat(editor.underlined()).containsExactly("unknown net_gram");
    editor.type(Shop.REPLIES, shop.read(Shop.REPLIES));
    assertThat(editor.awaitState("failed"))
        .startsWith("Maven cannot read " + Path.of("desk/pom.xml"));
  }
}
