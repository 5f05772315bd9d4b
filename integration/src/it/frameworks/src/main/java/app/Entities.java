package app;

import dev.clause.Clause;
import dev.clause.Head;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

final class Entities {
  @Entity(name = "Payment")
  public static class Payment {
    @Id long id = 1;
    long cents;
    private long fee;

    public long getFee() {
      return fee;
    }

    @Head(match = "cents", otherwise = "false")
    @Clause("0 -> true")
    public boolean isFree() {
      return Entities_PaymentDispatcher.isFree(this);
    }
  }

  private Entities() {}

  @Head
  @Clause("%{cents: cents} -> cents")
  static long byField(Payment payment) {
    return EntitiesDispatcher.byField(payment);
  }

  @Head
  @Clause("%{fee: fee} -> fee")
  static long byGetter(Payment payment) {
    return EntitiesDispatcher.byGetter(payment);
  }

  static void run() {
    try (SessionFactory database =
        new Configuration()
            .addAnnotatedClass(Payment.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:payments")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory()) {
      Payment stored = new Payment();
      stored.cents = 5_000;
      stored.fee = 30;
      database.inTransaction(session -> session.persist(stored));
      database.inTransaction(
          session -> {
            Payment lazy = session.getReference(Payment.class, 1L);
            Main.expect(0L, byField(lazy));
            Main.expect(30L, byGetter(lazy));
            Main.expect(false, lazy.isFree());
          });
    }
  }
}
