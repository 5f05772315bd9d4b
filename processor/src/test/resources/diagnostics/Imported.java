import static java.lang.Integer.*;
import static java.lang.Long.*;

import dev.clause.*;
import java.sql.Date;

@Dispatcher(imports = java.awt.Point.class)
abstract class Imported {
  @Head abstract int f(Object o);
  @Clause("Savepoint _") int unimported() { return 0; }
  @Clause("Certificate _") int ambiguous() { return 0; }
  @Clause("Date _") int other() { return 0; }
  @Clause("MAX_VALUE") int constant() { return 0; }
}
