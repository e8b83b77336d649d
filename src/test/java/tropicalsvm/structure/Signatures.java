package tropicalsvm.structure;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What another program can use of a type, one fact a line, each after the type's name. */
final class Signatures {
  /** The modifiers that bind a caller or a subclass. */
  private static final int BINDING =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private Signatures() {}

  /** The type and the visible types nested in it, or none if it is hidden itself. */
  static Stream<Class<?>> visibleTypes(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(Signatures::visibleTypes));
  }

  /** What the type declares, and what shows through it of hidden supertypes. */
  static SortedSet<String> declared(Class<?> type) {
    return lines(type, owner -> owner == type || !isVisible(owner.getModifiers()));
  }

  /** With all that it inherits, since dropping an override takes nothing from a caller. */
  static SortedSet<String> available(Class<?> type) {
    return lines(type, owner -> true);
  }

  /** The name of the type that a line is about. */
  static String typeOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static SortedSet<String> lines(Class<?> type, Predicate<Class<?>> counts) {
    Set<String> facts = new HashSet<>();
    facts.add(declaration(type));
    Stream.of(type.getDeclaredConstructors())
        .filter(Signatures::isVisible)
        .forEach(constructor -> facts.add(signature(constructor)));
    Set<List<Object>> overridden = new HashSet<>();
    for (Class<?> owner : withSupertypes(type).stream().filter(counts).toList()) {
      Stream.concat(
              Stream.ofNullable(owner.getGenericSuperclass()),
              Stream.of(owner.getGenericInterfaces()))
          .filter(supertype -> supertype != Object.class && !isHiddenClass(supertype))
          .forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
      Stream.of(owner.getDeclaredFields())
          .filter(Signatures::isVisible)
          .forEach(field -> facts.add(signature(field)));
      for (Method method : owner.getDeclaredMethods()) {
        if (isVisible(method)
            && overridden.add(List.of(method.getName(), List.of(method.getParameterTypes())))) {
          facts.add(signature(method));
        }
      }
    }
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.replaceAll("java\\.lang\\.(?=[A-Z])", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Nearest first, and classes before interfaces, as Java looks for a method. */
  private static Set<Class<?>> withSupertypes(Class<?> type) {
    Set<Class<?>> types = new LinkedHashSet<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      types.add(owner);
    }
    for (Class<?> owner : List.copyOf(types)) {
      Stream.of(owner.getInterfaces()).forEach(face -> types.addAll(withSupertypes(face)));
    }
    return types;
  }

  private static String declaration(Class<?> type) {
    if (type.isEnum()) {
      return modifiers(type.getModifiers() & ~(Modifier.FINAL | Modifier.ABSTRACT)) + "enum";
    }
    String kind = type.isInterface() ? "interface" : type.isRecord() ? "record" : "class";
    return (modifiers(type.getModifiers())
            + (type.isSealed() ? "sealed " : "")
            + kind
            + " "
            + variables(type.getTypeParameters()))
        .strip();
  }

  private static String signature(Field field) {
    return modifiers(field.getModifiers())
        + field.getGenericType().getTypeName()
        + " "
        + field.getName();
  }

  private static String signature(Constructor<?> constructor) {
    return signature(constructor, "new");
  }

  private static String signature(Method method) {
    return signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
  }

  private static String signature(Executable code, String name) {
    String parameters = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return modifiers(code.getModifiers())
        + variables(code.getTypeParameters())
        + name
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(Collectors.joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static String modifiers(int modifiers) {
    return Modifier.toString(modifiers & BINDING) + " ";
  }

  private static boolean isHiddenClass(Type type) {
    return type instanceof Class<?> plain && !isVisible(plain.getModifiers());
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic() && isVisible(member.getModifiers());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
