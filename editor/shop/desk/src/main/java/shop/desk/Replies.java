package shop.desk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.clause.Clause;
import dev.clause.Head;
import shop.domain.Buyer;
import shop.domain.Notice;

class Replies {
  @Head(otherwise = "'No news'")
  @Clause("Sent(%{netGrams: 0, stage: :in_transit}, _) -> 'Empty'")
  @Clause("Sent(p, _) when p.isHeavy() or p.net_grams > 900 -> 'Heavy'")
  @Clause("%{carrier: 'Owl'} -> 'By owl'")
  @Clause(":keep_alive -> 'Still here'")
  static String to(Notice notice) {
    return RepliesDispatcher.to(notice);
  }

  @Head(otherwise = "'Hello'")
  @Clause("%{member: true, first_name: name} -> name")
  static String greet(Buyer buyer) {
    return RepliesDispatcher.greet(buyer);
  }

  @Head(otherwise = "0")
  @Clause("%{'count' => int n} when n > 0 -> n")
  static int count(JsonNode body) {
    return RepliesDispatcher.count(body);
  }
}
