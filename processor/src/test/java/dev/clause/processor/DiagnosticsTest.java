package dev.clause.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Pairs each source under {@code diagnostics} with the whole of every message that it gets. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DiagnosticsTest {
  static Stream<Arguments> sources() {
    return Texts.under("src/test/resources/diagnostics", ".java").stream()
        .flatMap(
            file -> Stream.of(Toolchain.values()).map(toolchain -> Arguments.of(toolchain, file)));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void messagesAreAsStored(Toolchain toolchain, Path file) throws IOException {
    String messages =
        toolchain.job(Texts.read(file)).allowUnclaimed().run().reports().stream()
            .sorted(
                Comparator.comparingInt(Build.Report::line).thenComparing(Build.Report::message))
            .map(report -> report + "\n")
            .collect(Collectors.joining("\n"));
    Texts.assertSnapshot(Path.of(file.toString().replace(".java", ".txt")), messages);
  }

  // Last, so that it reads the snapshots after an update has written them.
  @Order(Integer.MAX_VALUE)
  @Test
  void everyMessageInTheCatalogueHasASnapshot() {
    String stored =
        Texts.under("src/test/resources/diagnostics", ".txt").stream()
            .map(Texts::read)
            .collect(Collectors.joining());
    // These take javac, or more than one source file, to bring about; other tests show them whole.
    Set<Message> elsewhere =
        EnumSet.of(
            Message.RECEIVER_LEFT_OUT,
            Message.ARGUMENTS_REORDERED,
            Message.NOT_FROM_SOURCE,
            Message.BAD_OPTION,
            Message.OLD_JAVA,
            Message.EARLIER_DISPATCHER,
            Message.UNEXPORTED_TYPE,
            Message.COMPACT_SOURCE,
            Message.UNRESOLVED_TYPE,
            Message.TOO_MANY_CLAUSES,
            Message.INTERNAL_FAULT,
            Message.CANNOT_WRITE,
            Message.OUT_OF_BUDGET);
    for (Message message : EnumSet.complementOf(EnumSet.copyOf(elsewhere))) {
      Problem problem = message.at(null, "@@", "@@", "@@", "@@");
      String text =
          ".*\\Q[" + problem.key().id() + "] " + problem.text().replace("@@", "\\E.*\\Q") + "\\E\n";
      String help =
          "(?:  (?!help).*\n)*  help: (?:did you mean `\\S+`\\?|\\Q"
              + problem.help().replace("@@", "\\E.*\\Q")
              + "\\E)\n";
      assertWithMessage(message.name())
          .that(java.util.regex.Pattern.compile(text + help).matcher(stored).find())
          .isTrue();
    }
  }
}
