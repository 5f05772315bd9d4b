package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.server.text.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The project of two modules, open in an editor. */
abstract class ShopTest {
  @TempDir Path folder;
  Shop shop;
  Editor editor;

  @BeforeEach
  void open() throws Exception {
    shop = Shop.copyTo(folder);
    editor = new Editor(folder, Shop.paths());
  }

  @AfterEach
  void close() throws IOException {
    editor.close();
  }

  /** Opens a class of the domain, or the replies, with the caret in the first such text. */
  void point(String name, String marked) throws IOException {
    String file = name.equals("Replies") ? Shop.REPLIES : Shop.DOMAIN + name + ".java";
    assertThat(shop.read(file)).contains(marked.replace("¦", ""));
    editor.type(file, shop.read(file).replaceFirst(Pattern.quote(marked.replace("¦", "")), marked));
  }

  static String describe(String uri, Range range) throws IOException {
    Document document = Document.read(Document.pathOf(uri));
    return document.path().getFileName().toString().replace(".java", " ")
        + document.text(document.extentOf(range));
  }

  /** Each edit as its file, its old text and its new. */
  static List<String> describe(WorkspaceEdit change) throws IOException {
    List<String> all = new ArrayList<>();
    for (Map.Entry<String, List<TextEdit>> file : change.getChanges().entrySet()) {
      for (TextEdit edit : file.getValue()) {
        all.add(describe(file.getKey(), edit.getRange()) + " " + edit.getNewText());
      }
    }
    return all;
  }
}
