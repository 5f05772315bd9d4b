package mistakes;

import dev.clause.*;
import java.time.Duration;
import java.util.*;

abstract class Names {
  enum Color { RED, DARK_BLUE }
  interface Marker {}
  record Person(String firstName, Color color, Marker marker) {}
  private record Hidden() {}
  static final int MAX_AGE = 120;
  static final Person OWNER = null;
  int limit; int getSize() { return 0; }
  static boolean isAdult(Object o) { return true; }
  static class Other { int count; }

  @Head abstract void f(Person person, Object any);
  @Clause("%Persn{}, _") void typo() {}
  @Clause("_, %Frobnicator{}") void onlyImported() {}
  @Clause("%{frist_name: _}, _") void key() {}
  @Clause("%{age: _}, _") void farKey() {}
  @Clause("%{marker: %{id: _}}, _") void keyOfEmpty() {}
  @Clause("%{color: :darkblue}, _") void atom() {}
  @Clause("%{color: :pink}, _") void farAtom() {}
  @Clause("_, Color.REED") void constant() {}
  @Clause("_, MIN") void bareConstant() {}
  @Clause("%{first_name: Name}, _ when is_binary(Name)") void erlangVariable(String name) {}
  @Clause("_, String") void bareType() {}
  @Clause("_, ^limt") void field() {}
  @Clause("_, ^owner.color") void keyOfPin() {}
  @Clause("_, x when is_intger(x)") void function() {}
  @Clause("_, x when is_string(x) or is_valid(x)") void functions() {}
  @Clause("_, x when is_function(x)") void lambda() {}

  @Clause("_, _") void unbound(int age) {}
  @Clause("%{first_name: n}, _") void misnamed(String name) {}
  @Clause("_, total when totl > 0") void unboundInGuard() {}
  @Clause("_, n when n > size") void getter() {}
  @Clause("_, <<_::size(n), n>>") void boundLater() {}
  @Clause("_, [x] or []") void uneven(Object x) {}

  @Clause("_, %Hidden{}") void hiddenType() {}
  @Clause("_, %Account{balance: 0}") void hiddenField() {}
  @Clause("_, Other.count") void instanceField() {}
}

class Account { private long balance; }
