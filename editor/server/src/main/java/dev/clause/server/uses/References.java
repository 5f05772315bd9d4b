package dev.clause.server.uses;

import dev.clause.server.features.Refused;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Location;

/** Lists the uses in patterns. Those in Java are the Java server's to list. */
public final class References {
  private References() {}

  public static List<Location> at(CheckedFile checked, int offset, Checker checker)
      throws IOException, Refused {
    Set<Location> found = new LinkedHashSet<>();
    for (Symbol symbol : Targets.at(checked, offset, checker)) {
      Uses.find(symbol, checker, use -> found.add(use.location()));
    }
    return List.copyOf(found);
  }
}
