package dev.clause.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Copies ready-made dispatchers from a folder. What that costs, any processor costs. */
@SupportedAnnotationTypes("dev.clause.*")
@SupportedOptions("from")
public final class CopyingProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (Element root : round.getRootElements()) {
      String name = root.getSimpleName() + "Dispatcher";
      Path ready = Path.of(processingEnv.getOptions().get("from"), name + ".java");
      if (Files.exists(ready)) {
        try (Writer writer = processingEnv.getFiler().createSourceFile(name, root).openWriter()) {
          writer.write(Files.readString(ready));
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
    }
    return false;
  }
}
