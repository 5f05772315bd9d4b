import dev.clause.*;
import java.util.*;

abstract class Calls {
  @Head abstract int twins(Object o);
  @Clause("x") <X extends Cloneable & Runnable> int twin(X x) { return 1; }
  <X extends Runnable & Cloneable, Y> int twin(X x) { return 2; }
}
