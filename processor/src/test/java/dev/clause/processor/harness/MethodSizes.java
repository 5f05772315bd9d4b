package dev.clause.processor.harness;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Measures generated methods. */
public final class MethodSizes {
  private MethodSizes() {}

  /** An upper bound on the bytecode of any method of a dispatcher or of a class nested in one. */
  public static int largest(Build build) {
    List<CodeSizeEvaluator> methods = new ArrayList<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            methods.add(new CodeSizeEvaluator(null));
            return methods.get(methods.size() - 1);
          }
        };
    build
        .outputs()
        .forEach(
            (path, bytes) -> {
              if (path.contains("Dispatcher") && path.endsWith(".class")) {
                new org.objectweb.asm.ClassReader(bytes).accept(visitor, 0);
              }
            });
    return methods.stream().mapToInt(CodeSizeEvaluator::getMaxSize).max().orElseThrow();
  }
}
