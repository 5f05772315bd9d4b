package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.List;

/** A result of a generic class reads its own fields and those that it inherits. */
public class GenericOwner<T> extends Shelf<List<T>> {
  private T spare;

  @Clauses("""
      0 -> spare
      1 -> items.get(0)
      _ -> items.isEmpty() ? spare : this.spare
      """)
  T at(int index) { return GenericOwnerDispatcher.at(this, index); }

  public static void main(String[] args) throws Exception {
    GenericOwner<String> owner = new GenericOwner<>();
    owner.spare = "spare";
    owner.items = List.of("first");
    eq("spare", owner.at(0));
    eq("first", owner.at(1));
    eq("spare", owner.at(2));
  }
}

class Shelf<C> {
  C items;
}
