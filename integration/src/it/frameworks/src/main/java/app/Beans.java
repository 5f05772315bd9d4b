package app;

import dev.clause.Clause;
import dev.clause.Head;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.stereotype.Service;

final class Beans {
  @Service
  @Scope(proxyMode = ScopedProxyMode.TARGET_CLASS)
  public static class Postage {
    long freeFrom = 5_000;

    @Clause("cents when cents >= freeFrom")
    public long headless(long cents) {
      return 0;
    }

    @Clause(function = "headless", pattern = "_")
    public long standard() {
      return 490;
    }

    @Head(otherwise = "490")
    @Clause("cents when cents >= freeFrom -> 0")
    public long cost(long cents) {
      return Beans_PostageDispatcher.cost(this, cents);
    }
  }

  private Beans() {}

  static void run() {
    try (AnnotationConfigApplicationContext context =
        new AnnotationConfigApplicationContext(Postage.class)) {
      Postage proxy = context.getBean(Postage.class);
      Main.expect(0L, Beans_PostageDispatcher.headless(proxy, 100));
      Main.expect(490L, proxy.cost(100));
    }
  }
}
