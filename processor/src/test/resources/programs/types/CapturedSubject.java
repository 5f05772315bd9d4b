package cases;

import static cases.Check.*;

import dev.clause.*;

/** ecj refuses {@code slot.item() instanceof Full<String>}, since the item's type is a capture. */
public class CapturedSubject {
  interface Source<T> {}
  record Full<T>(T value) implements Source<T> {}
  record Slot<T>(T item) {}

  @Head(otherwise = "'none'")
  @Clause("Slot(Full(text)) -> text")
  static String text(Slot<? extends Source<String>> slot) { return CapturedSubjectDispatcher.text(slot); }

  public static void main(String[] args) throws Exception { eq("a", text(new Slot<>(new Full<>("a")))); }
}
