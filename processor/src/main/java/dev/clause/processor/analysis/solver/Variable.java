package dev.clause.processor.analysis.solver;

import java.util.ArrayList;
import java.util.List;

/** Something unknown about the arguments, with finitely many possibilities: its regions. */
public abstract class Variable {
  public final int id;
  public final List<Theory> theories = new ArrayList<>();

  /** How many claims mention it. */
  int mentions;

  /** Joins the list of all variables, in which its id is its position. */
  @SuppressWarnings("this-escape") // The list is read only when all its variables are made.
  public Variable(List<Variable> all) {
    id = all.size();
    all.add(this);
  }

  /** The number of regions. Once this is asked, no further claims may be made of the variable. */
  public abstract int size();

  public void constrainBy(Theory theory) {
    if (!theories.contains(theory)) {
      theories.add(theory);
    }
  }
}
