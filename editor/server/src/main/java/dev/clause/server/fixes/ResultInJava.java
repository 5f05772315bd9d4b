package dev.clause.server.fixes;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.clause.processor.types.Spellings;
import dev.clause.server.javac.JavaFile;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import dev.clause.server.text.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Spells a result as Java, so that it means in a method what it meant in the clause. */
final class ResultInJava {
  private ResultInJava() {}

  /** What spelling alone decides: quotes, {@code nil} and comments. */
  static String spelt(String result) {
    StringBuilder java = new StringBuilder();
    int from = 0;
    for (Token token : Token.in(result)) {
      java.append(result, from, token.start()).append(spelt(token));
      from = token.end();
    }
    return java.toString();
  }

  private static String spelt(Token token) {
    String text = token.text();
    if (token.sort() == Token.Sort.COMMENT) {
      return "//" + text.substring(1);
    } else if (text.length() > 1 && text.startsWith("'")) {
      // Where a char was meant this is an error, whereas a char for a string could pass in silence.
      return "\""
          + Pattern.compile("\\\\.|\"")
              .matcher(text.substring(1, text.length() - 1))
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(found.group().equals("\"") ? "\\\"" : found.group()))
          + "\"";
    }
    return token.is("nil") ? "null" : text;
  }

  /** Within a stretch of the file, each key whose owner has a known type becomes its accessor. */
  static List<Edit> mends(JavaFile file, Extent body) throws IOException {
    file.analyseBodies();
    List<Edit> keys = new ArrayList<>();

    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
        int end = file.extentOf(select).end();
        String key = select.getIdentifier().toString();
        boolean isCalled =
            getCurrentPath().getParentPath().getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(select);
        if (body.touches(end)
            && isUnknown(typeOf(select))
            && typeOf(select.getExpression()) instanceof DeclaredType owner
            && !isUnknown(owner)) {
          accessor(file, owner, key, isCalled)
              .ifPresent(
                  name ->
                      keys.add(
                          new Edit(
                              new Extent(end - key.length(), end), isCalled ? name : name + "()")));
        }
        return super.visitMemberSelect(select, null);
      }

      private @Nullable TypeMirror typeOf(Tree part) {
        return file.trees().getTypeMirror(new TreePath(getCurrentPath(), part));
      }
    }.scan(file.unit(), null);
    return keys;
  }

  private static boolean isUnknown(@Nullable TypeMirror type) {
    return type == null || type.getKind() == TypeKind.ERROR;
  }

  private static Optional<String> accessor(
      JavaFile file, DeclaredType owner, String key, boolean isCalled) {
    Set<String> methods =
        ElementFilter.methodsIn(file.elements().getAllMembers((TypeElement) owner.asElement()))
            .stream()
            .filter(method -> isCalled || method.getParameters().isEmpty())
            .map(method -> method.getSimpleName().toString())
            .collect(Collectors.toSet());
    String name = Spellings.camel(key);
    return Stream.of(name, "get" + Spellings.capitalised(name), "is" + Spellings.capitalised(name))
        .filter(each -> methods.contains(each) && !(isCalled && each.equals(key)))
        .findFirst();
  }
}
