package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;

class RenameInJavaTest extends ShopTest {
  private JsonObject ask(String file, String marked, String name) throws Exception {
    point(file, marked);
    return Editor.await(
        editor.server.renameInPatterns(new RenameParams(editor.id(), editor.caret, name)));
  }

  private List<String> renamed(String file, String marked, String name) throws Exception {
    return describe(Editor.JSON.fromJson(ask(file, marked, name).get("edit"), WorkspaceEdit.class));
  }

  @Test
  void patternsFollowAndKeepTheirSpelling() throws Exception {
    assertThat(renamed("Parcel", "int net¦Grams", "bareWeight"))
        .containsExactly(
            "Postage net_grams bare_weight",
            "Replies netGrams bareWeight",
            "Replies net_grams bare_weight");
    assertThat(renamed("Stage", "IN_¦TRANSIT", "ON_ITS_WAY"))
        .containsExactly("Postage in_transit on_its_way", "Replies in_transit on_its_way");
    assertThat(renamed("Notice", "Keep¦Alive", "HeartBeat"))
        .containsExactly("Replies keep_alive heart_beat");
    assertThat(renamed("Buyer", "first¦Name", "givenName"))
        .containsExactly("Replies first_name given_name");
    assertThat(renamed("Buyer", "mem¦ber", "clubMember"))
        .containsExactly("Replies member clubMember");
    assertThat(renamed("Parcel", "is¦Heavy", "isBulky")).containsExactly("Replies isHeavy isBulky");
    assertThat(renamed("Parcel", "record Par¦cel", "Packet"))
        .containsExactly("Postage Parcel Packet");
    assertThat(ask("Parcel", "record Par¦cel", "Packet").get("renamedFile").getAsString())
        .endsWith("/Parcel.java");
    assertThat(ask("Notice", "Se¦nt", "Posted").has("renamedFile")).isFalse();
  }

  @Test
  void aHeadsNameAndParametersAreFollowedToo() throws Exception {
    editor.write(
        Shop.DOMAIN + "Sums.java",
        """
        package shop.domain;
        import dev.clause.*;
        class Sums {
          @Head(match = "count") @Clause("0 -> start") static int sum(int count, int start) { return 0; }
          @Clause(function = "sum", pattern = "n") static int more(int n) { return n; }
        }
        """);
    assertThat(renamed("Sums", "int s¦um", "total")).containsExactly("Sums sum total");
    assertThat(renamed("Sums", "int st¦art", "first")).containsExactly("Sums start first");
    assertThat(renamed("Sums", "int co¦unt", "size")).containsExactly("Sums count size");
    assertThat(renamed("Sums", "int ¦n)", "left")).containsExactly("Sums n left");
  }

  private List<String> mended(String marked, String title) throws Exception {
    point("Replies", marked);
    Map<String, WorkspaceEdit> fixes = new HashMap<>();
    editor
        .actions(null)
        .forEach(each -> fixes.put(each.getRight().getTitle(), each.getRight().getEdit()));
    assertThat(fixes).containsKey(title);
    return describe(fixes.get(title));
  }

  @Test
  void oneFixMendsEveryUseAfterARenameThatPatternsDidNotFollow() throws Exception {
    shop.change(Shop.DOMAIN + "Parcel.java", "netGrams", "bareWeight");
    shop.change(Shop.DOMAIN + "Stage.java", "IN_TRANSIT", "UNDER_WAY");
    shop.change(Shop.DOMAIN + "Buyer.java", "firstName", "givenName");
    assertThat(mended("{net¦Grams", "Write `bareWeight` for `netGrams` in all 3 places"))
        .containsExactly(
            "Postage net_grams bare_weight",
            "Replies netGrams bareWeight",
            "Replies net_grams bare_weight");
    assertThat(mended("in_¦transit", "Write `under_way` for `in_transit` in all 2 places"))
        .containsExactly("Postage in_transit under_way", "Replies in_transit under_way");
    assertThat(mended("first¦_name", "Write `given_name`"))
        .containsExactly("Replies first_name given_name");
    shop.change(Shop.DOMAIN + "Parcel.java", "bareWeight", "netGrams");
    shop.change(Shop.DOMAIN + "Notice.java", "Sent", "Posted");
    assertThat(mended("Se¦nt(p", "Write `Posted` for `Sent` in all 2 places"))
        .containsExactly("Replies Sent Posted", "Replies Sent Posted");
  }

  @Test
  void refusesWhereAKeyWouldStopMatchingAnotherRecord() {
    assertThat(
            assertThrows(
                    ExecutionException.class, () -> ask("Notice", "String car¦rier", "courier"))
                .getMessage())
        .contains("At Replies.java:13, `carrier` also stands for `Lost.carrier`");
  }
}
