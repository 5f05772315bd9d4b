package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.junit.jupiter.api.Test;

class ReferencesTest extends ShopTest {
  private List<String> references(String file, String marked) throws Exception {
    point(file, marked);
    List<String> found = new ArrayList<>();
    for (Location each :
        Editor.await(
            editor
                .server
                .getTextDocumentService()
                .references(
                    new ReferenceParams(editor.id(), editor.caret, new ReferenceContext(false))))) {
      found.add(describe(each.getUri(), each.getRange()));
    }
    return found;
  }

  @Test
  void listsUsesInFilesThatAreNotOpen() throws Exception {
    String[] grams = {"Postage net_grams", "Replies netGrams", "Replies net_grams"};
    assertThat(references("Parcel", "int net¦Grams")).containsExactlyElementsIn(grams);
    assertThat(references("Parcel", "return ¦netGrams")).containsExactlyElementsIn(grams);
    assertThat(references("Replies", "{net¦Grams")).containsExactlyElementsIn(grams);
    assertThat(references("Parcel", "LETTER¦_GRAMS")).containsExactly("Postage LETTER_GRAMS");
    assertThat(references("Parcel", "is¦Heavy")).containsExactly("Replies isHeavy");
    assertThat(references("Parcel", "record ¦Parcel")).containsExactly("Postage Parcel");
    assertThat(references("Stage", "IN_¦TRANSIT"))
        .containsExactly("Postage in_transit", "Replies in_transit");
    assertThat(references("Stage", "¦IN_TRANSIT")).hasSize(2);
    assertThat(references("Notice", "Se¦nt")).containsExactly("Replies Sent", "Replies Sent");
    assertThat(references("Buyer", "first¦Name")).containsExactly("Replies first_name");
  }

  @Test
  void listsNothingThatOnlySharesTheName() throws Exception {
    editor.write(Shop.DOMAIN + "Other.java", "package shop.domain; record Other(int netGrams) {}");
    assertThat(references("Other", "net¦Grams")).isEmpty();
    assertThat(references("Parcel", "pub¦lic")).isEmpty();
  }
}
