package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.clause.processor.harness.Texts.LIGHTS;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** How the processor uses the compiler's services, and what it does when they fail. */
class ServicesTest {
  /** Runs the processor with one of the compiler's services replaced. */
  public abstract static class Tampering extends AbstractProcessor {
    private final ClauseProcessor real = new ClauseProcessor();

    /** Sees each call of the filer and of the element utilities before the compiler does. */
    abstract void before(String method, Object[] arguments) throws IOException;

    private <T> T proxy(Class<T> type, T target) {
      return type.cast(
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, arguments) -> {
                before(method.getName(), arguments);
                Object result = method.invoke(target, arguments);
                return result instanceof Filer filer
                    ? proxy(Filer.class, filer)
                    : result instanceof Elements elements
                        ? proxy(Elements.class, elements)
                        : result;
              }));
    }

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      real.init(proxy(ProcessingEnvironment.class, environment));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return real.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return real.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      real.process(annotations, round);
      return false;
    }
  }

  public static final class Faulty extends Tampering {
    private boolean failed;

    @Override
    void before(String method, Object[] arguments) {
      if (method.equals("isDeprecated") && !failed) {
        failed = true;
        throw new IllegalStateException("boom");
      }
    }
  }

  public static final class ReadOnly extends Tampering {
    @Override
    void before(String method, Object[] arguments) throws IOException {
      if (method.equals("createSourceFile")) {
        throw new IOException("read-only");
      }
    }
  }

  private static Build tampered(
      Toolchain toolchain, Class<? extends Processor> processor, String source) {
    return toolchain
        .job(
            source.replace(
                "public class",
                "@SuppressWarnings({\"clause:missing\", \"clause:unreachable\"})\npublic class"))
        .processors(List.of(processor))
        .allowUnclaimed()
        .run();
  }

  @OnBothCompilers
  void anInternalFaultIsOneErrorOnTheClass(Toolchain toolchain) {
    Build build = tampered(toolchain, Faulty.class, LIGHTS);
    assertThat(build.reports()).hasSize(1);
    assertThat(build.reports().get(0).message())
        .matches(
            "\\[clause:internal] Clause failed on `Lights`: java.lang.IllegalStateException: boom in ServicesTest.java:\\d+\n  help: this is a fault in Clause; please report it with the class that shows it");
  }

  @OnBothCompilers
  void aFileThatCannotBeWrittenIsAnError(Toolchain toolchain) {
    assertThat(
            tampered(toolchain, ReadOnly.class, LIGHTS.replace("LightsDispatcher.f(light)", "0"))
                .reports()
                .stream()
                .map(Build.Report::message)
                .toList())
        .containsExactly(
            "[clause:internal] cannot write `app.LightsDispatcher`: java.io.IOException: read-only\n  help: check that the folder for generated sources is writable");
  }
}
