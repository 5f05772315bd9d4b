package dev.clause.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.CheckedClass;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Explanation;
import dev.clause.processor.model.Signature;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Lazy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the method that makes a function's exception. It only runs once no clause has matched. */
final class FailureWriter {
  private static final int MAX_CLAUSES_SHOWN = 50;
  private static final int MAX_METHOD_SIZE = 4_000;
  private static final int SIZE_OF_CLAUSE = 10;

  private final Frame frame;
  private final TypeNames types;
  private final CheckedClass owner;
  private final CheckedFunction function;
  private final Signature signature;

  /** The subjects that are passed in, since reading them again might run something. */
  private final List<Term> passed;

  /** Those of them that are sure to have been read. */
  private final Set<Term> certain = new HashSet<>();

  private Statics.Holder home;
  private final Lazy<String> name = new Lazy<>(this::addMethod);

  FailureWriter(Frame frame, CheckedClass owner, CheckedFunction function) {
    this.frame = frame;
    this.types = frame.types;
    this.owner = owner;
    this.function = function;
    this.signature = function.signature();
    this.home = frame.statics.top();
    this.passed =
        function.subjects().stream()
            .filter(
                subject -> !(subject instanceof Term.Argument || subject instanceof Term.Receiver))
            .toList();
  }

  List<Term> passed() {
    return passed;
  }

  /** The exception, from what the end of a dispatching method has in scope. */
  Code call(Scope scope, boolean isOnlyCall) {
    passed.stream()
        .filter(subject -> isField(subject) || (isOnlyCall && scope.find(subject) != null))
        .forEach(certain::add);
    List<Code> values = new ArrayList<>();
    if (signature.receiver() != null) {
      values.add(Code.primary("$L", frame.receiver));
    }
    signature.arguments().forEach(argument -> values.add(frame.terms.of(argument, scope)));
    for (Term subject : passed) {
      values.add(
          scope.find(subject) != null || isField(subject)
              ? frame.terms.of(subject, scope)
              : frame.memo.ifRead(subject, MarkWriter.unread(types)));
    }
    String method = name.get();
    return frame.call(home, method, values);
  }

  private static boolean isField(Term subject) {
    return subject instanceof Term.Member field && !field.accessor().isMethod();
  }

  private String addMethod() {
    String method = frame.statics.methodNames.fresh(signature.name() + "Failure");
    Scope scope = Scope.apart(frame.newScope().names());
    List<ParameterSpec> parameters = new ArrayList<>(frame.parameters);
    Map<Term, Code> perhapsUnread = new LinkedHashMap<>();
    frame.bindArguments(scope);
    for (Term subject : passed) {
      String variable = scope.declare(subject);
      JavaType type = JavaType.of(subject);
      parameters.add(
          ParameterSpec.builder(
                  types.of(certain.contains(subject) ? type : frame.world.object()), variable)
              .build());
      if (!certain.contains(subject)) {
        Code raw = Code.primary("$L", variable);
        perhapsUnread.put(subject, raw);
        scope.bind(
            subject,
            type.isPrimitive()
                ? raw.castTo(types.of(type))
                : type.equals(frame.world.object())
                    ? raw
                    : types.cast(raw, frame.world.object(), type));
      }
    }
    String why = scope.names().fresh("why");
    List<Explanation> shown =
        function.clauses().stream()
            .limit(MAX_CLAUSES_SHOWN)
            .map(clause -> clause.explanation().get())
            .toList();
    CodeBlock.Builder out =
        start(
            why,
            shown,
            term ->
                perhapsUnread.containsKey(term)
                    ? perhapsUnread.get(term)
                    : frame.terms.of(term, scope));
    out.beginControlFlow("try");
    parameters.add(ParameterSpec.builder(types.api("FailedCall"), why).build());
    addMarks(shown, new MarkWriter(frame, scope, why, perhapsUnread), parameters, out);
    out.nextControlFlow("catch ($T $L)", types.of(Throwable.class), scope.names().fresh("thrown"))
        .add("// An accessor threw. The clauses that are left stay unmarked.\n")
        .endControlFlow();
    ClassName exception = types.api("FunctionClauseException");
    home.helpers.add(
        MethodSpec.methodBuilder(method)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariables(frame.typeVariables)
            .returns(exception)
            .addParameters(parameters.subList(0, parameters.size() - 1))
            .addCode(out.addStatement("return new $T($L)", exception, why).build())
            .build());
    return method;
  }

  /** Declares the account, with the subjects and the clauses' texts. */
  private CodeBlock.Builder start(
      String why, List<Explanation> shown, Function<Term, Code> values) {
    CodeBlock.Builder out = CodeBlock.builder();
    out.addStatement(
        "$1T $2L =$Wnew $1T($3S, $4L, new $5T[] {$6L})",
        types.api("FailedCall"),
        why,
        owner.owner().nestedName() + "." + signature.nameAndArity(),
        owner.redact(),
        types.of(Object.class),
        Code.list(signature.arguments().stream().map(values).toList()).block());
    Map<Term, String> subjects = new LinkedHashMap<>();
    for (int i = 0; i < function.subjectTexts().size(); i++) {
      subjects.put(function.subjects().get(i), function.subjectTexts().get(i));
    }
    for (int i = 0; !subjects.isEmpty() && i < signature.parameters().size(); i++) {
      String parameter = signature.parameters().get(i).name();
      Term argument = signature.arguments().get(i);
      if (shown.stream().anyMatch(each -> each.names(argument, parameter))) {
        subjects.putIfAbsent(argument, parameter);
      }
    }
    subjects.forEach(
        (term, text) ->
            out.addStatement(
                "$L.subject($L, $L)",
                why,
                Literals.string(text).block(),
                values.apply(term).block()));
    int more = function.clauses().size() - shown.size();
    List<Code> lines =
        Stream.concat(
                shown.stream().map(Explanation::text),
                Stream.of("and " + more + " more").filter(line -> more > 0))
            .map(Literals::string)
            .toList();
    return out.addStatement(
        "$L.clauses(\n$L)", why, Code.join(lines, ",\n", Code.Level.CONDITIONAL).block());
  }

  /** What does not fit the method goes to further ones. */
  private void addMarks(
      List<Explanation> shown,
      MarkWriter marks,
      List<ParameterSpec> parameters,
      CodeBlock.Builder out) {
    for (int next = 0; next < shown.size(); ) {
      boolean isFirst = next == 0;
      CodeBlock.Builder part = CodeBlock.builder();
      int size = 0;
      for (; next < shown.size() && size < MAX_METHOD_SIZE; next++) {
        size += marks.write(next + 1, shown.get(next), part);
      }
      if (isFirst) {
        out.add(part.build());
        home = frame.statics.holderFor(size + SIZE_OF_CLAUSE * shown.size());
      } else {
        String method = frame.statics.methodNames.fresh(signature.name() + "Marks");
        Statics.Holder holder = frame.statics.holderFor(size);
        holder.helpers.add(
            frame
                .method(method, TypeName.VOID)
                .addModifiers(Modifier.PRIVATE)
                .addParameters(parameters)
                .addCode(part.build())
                .build());
        out.addStatement(
            "$L",
            frame
                .call(
                    holder,
                    method,
                    parameters.stream().map(each -> Code.primary("$L", each.name())).toList())
                .block());
      }
    }
  }
}
