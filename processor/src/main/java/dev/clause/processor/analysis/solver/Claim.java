package dev.clause.processor.analysis.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A statement about variables, with negation pushed down to its leaves. */
public sealed interface Claim {

  /** A variable lies in some regions. They are worked out late, once all cuts are known. */
  record In(Variable variable, Choice choice, boolean inside) implements Claim {
    public Regions wanted() {
      return choice.regions(inside);
    }

    Regions unwanted() {
      return choice.regions(!inside);
    }
  }

  record Every(List<Claim> parts) implements Claim {}

  record Some(List<Claim> parts) implements Claim {}

  /** A division of a variable's regions in two. */
  final class Choice {
    private final Variable variable;
    private final Supplier<Regions> source;
    private @Nullable Regions inside;
    private @Nullable Regions outside;

    private Choice(Variable variable, Supplier<Regions> source) {
      this.variable = variable;
      this.source = source;
    }

    Regions regions(boolean wantInside) {
      if (inside == null || outside == null) {
        int size = variable.size();
        inside = source.get();
        outside = inside.complement(size);
      }
      return wantInside ? inside : outside;
    }
  }

  default List<Claim> parts() {
    return List.of();
  }

  default Claim negated() {
    if (this instanceof In in) {
      return new In(in.variable, in.choice, !in.inside);
    }
    List<Claim> opposites = parts().stream().map(Claim::negated).toList();
    return this instanceof Every ? new Some(opposites) : new Every(opposites);
  }

  static Claim in(Variable variable, Supplier<Regions> regions) {
    variable.mentions++;
    return new In(variable, new Choice(variable, regions), true);
  }

  static Claim of(boolean value) {
    return value ? new Every(List.of()) : new Some(List.of());
  }

  static Claim every(Claim... parts) {
    return every(List.of(parts));
  }

  static Claim every(List<Claim> parts) {
    List<Claim> flat = new ArrayList<>();
    parts.forEach(part -> flat.addAll(part instanceof Every ? part.parts() : List.of(part)));
    return flat.size() == 1 ? flat.get(0) : new Every(flat);
  }

  static Claim some(Claim... parts) {
    return some(List.of(parts));
  }

  static Claim some(List<Claim> parts) {
    List<Claim> flat = new ArrayList<>();
    parts.forEach(part -> flat.addAll(part instanceof Some ? part.parts() : List.of(part)));
    return flat.size() == 1 ? flat.get(0) : isAboutOneVariable(flat) ? union(flat) : new Some(flat);
  }

  private static boolean isAboutOneVariable(List<Claim> claims) {
    for (Claim claim : claims) {
      if (!(claim instanceof In in) || !in.variable.equals(((In) claims.get(0)).variable)) {
        return false;
      }
    }
    return !claims.isEmpty();
  }

  /** One claim for a long list of constants, which would otherwise be excluded one at a time. */
  private static Claim union(List<Claim> claims) {
    Variable variable = ((In) claims.get(0)).variable;
    return in(
        variable,
        () -> Regions.union(claims.stream().map(claim -> ((In) claim).wanted()).toList()));
  }
}
