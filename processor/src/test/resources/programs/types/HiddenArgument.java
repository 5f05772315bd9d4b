package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A class that the dispatcher cannot name still decides which overload runs. */
public class HiddenArgument {
  private static class Task implements Runnable { @Override public void run() {} }
  private static class Secret extends Task implements Cloneable {}
  record Vault(Secret one, List<Secret> all) {}

  static String of(Runnable task) { return "task"; }
  static String of(Object any) { return "any"; }

  @Head(otherwise = "'none'")
  @Clause("0, Vault(secret, _) -> of(secret)")
  @Clause("1, Vault(_, [first | _]) -> of(first)")
  @Clause("2, vault -> of(vault.all().get(0))")
  static String sort(int way, Vault vault) { return HiddenArgumentDispatcher.sort(way, vault); }

  public static void main(String[] args) throws Exception {
    for (int way = 0; way < 3; way++) eq("task", sort(way, new Vault(new Secret(), List.of(new Secret()))));
  }
}
