package dev.clause.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Finds the members of a class that its dispatcher cannot name: private ones, and protected ones
 * that it inherits.
 */
public final class Handles {
  private interface Search {
    MethodHandle in(MethodHandles.Lookup rights) throws ReflectiveOperationException;
  }

  private final MethodHandles.Lookup dispatcher;
  private final Class<?> owner;

  /** Takes the rights of a dispatcher, which is in the owner's package. */
  public Handles(MethodHandles.Lookup dispatcher, Class<?> owner) {
    this.dispatcher = dispatcher;
    this.owner = owner;
  }

  /** An instance method. */
  public MethodHandle method(String name, Class<?> result, Class<?>... parameters) {
    return find(
        name, rights -> rights.findVirtual(owner, name, MethodType.methodType(result, parameters)));
  }

  /** A static method. */
  public MethodHandle staticMethod(String name, Class<?> result, Class<?>... parameters) {
    return find(
        name, rights -> rights.findStatic(owner, name, MethodType.methodType(result, parameters)));
  }

  /** A constructor. */
  public MethodHandle constructor(Class<?>... parameters) {
    return find(
        "new",
        rights -> rights.findConstructor(owner, MethodType.methodType(void.class, parameters)));
  }

  /** The reader of an instance field. */
  public MethodHandle field(String name, Class<?> type) {
    return find(name, rights -> rights.findGetter(owner, name, type));
  }

  /** The reader of a static field. */
  public MethodHandle staticField(String name, Class<?> type) {
    return find(name, rights -> rights.findStaticGetter(owner, name, type));
  }

  private MethodHandle find(String name, Search search) {
    try {
      return search.in(MethodHandles.privateLookupIn(owner, dispatcher)).asFixedArity();
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError(
          "a clause needs "
              + owner.getName()
              + "."
              + name
              + "; compile the class again, and keep shrinkers from removing or renaming the member",
          missing);
    }
  }
}
