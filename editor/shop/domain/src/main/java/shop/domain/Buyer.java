package shop.domain;

import lombok.Data;

@Data
public class Buyer {
  private String firstName;
  private boolean member;
}
