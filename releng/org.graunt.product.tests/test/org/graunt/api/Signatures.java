package org.graunt.api;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes an API as lines of text, each a package's or a type's name and one fact about it. The
 * API is the packages that Graunt's bundles export with a version and without a list of friends.
 */
final class Signatures {
  static final String VERSION = " has version ";
  static final String EXTENSIBLE = " can be extended";
  static final String OBLIGATION = " must implement ";
  static final String FINAL = " final";

  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");
  private static final Pattern VERSIONED = Pattern.compile("([\\w.]+);version=\"([\\d.]+)\"");

  private Signatures() {}

  /** Those of the jars in an install's plugins and sdk folders. */
  static SortedSet<String> of(Path product) throws IOException, ClassNotFoundException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars(product)) {
      urls.add(jar.toUri().toURL());
    }
    SortedSet<String> lines = new TreeSet<>();
    try (URLClassLoader loader =
        URLClassLoader.newInstance(
            urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path jar : ownJars(product)) {
        for (String clause : exports(jar)) {
          Matcher export = VERSIONED.matcher(clause);
          if (export.matches()) {
            lines.add(export.group(1) + VERSION + export.group(2));
            for (String name : classes(jar, export.group(1))) {
              lines.addAll(of(Class.forName(name, false, loader)));
            }
          }
        }
      }
    }
    return lines;
  }

  /** The exports that are neither API nor marked as internal. */
  static List<String> undecided(Path product) throws IOException {
    List<String> clauses = new ArrayList<>();
    for (Path jar : ownJars(product)) {
      clauses.addAll(exports(jar));
    }
    clauses.removeIf(
        clause ->
            VERSIONED.matcher(clause).matches() || clause.matches(".*;x-(friends|internal):=.*"));
    return clauses;
  }

  /** Nothing for a type that plugins cannot see. */
  static List<String> of(Class<?> type) {
    if (!Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
        .allMatch(one -> isVisible(one.getModifiers()))) {
      return List.of();
    }
    List<String> facts =
        new ArrayList<>(List.of(" is " + kind(type) + variables(type.getTypeParameters())));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(name -> facts.add(" extends " + name));
    Stream.of(type.getDeclaredFields())
        .filter(Signatures::isVisible)
        .forEach(
            field ->
                facts.add(
                    " has "
                        + field.getName()
                        + ": "
                        + field.getGenericType().getTypeName()
                        + modifiers(field)));
    Stream.of(type.getDeclaredConstructors())
        .filter(Signatures::isVisible)
        .forEach(
            constructor -> facts.add(" has " + call("new", constructor) + modifiers(constructor)));
    Stream.of(type.getDeclaredMethods())
        .filter(method -> isVisible(method) && !isOfObject(method))
        .forEach(
            method ->
                facts.add(
                    " has "
                        + call(method.getName(), method)
                        + ": "
                        + method.getGenericReturnType().getTypeName()
                        + modifiers(method)));
    if (isExtensible(type)) {
      facts.add(EXTENSIBLE);
      abstractMethods(type).forEach(method -> facts.add(OBLIGATION + method));
    }
    return facts.stream()
        .map(fact -> type.getName() + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
        .toList();
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isEnum()
        ? "an abstract class"
        : "a class";
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
  }

  /** Inherited ones too, unless a nearer type gives them a body. */
  private static List<String> abstractMethods(Class<?> type) {
    Map<String, Method> nearest = new HashMap<>();
    Stream.concat(
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(one -> Stream.of(one.getDeclaredMethods())),
            Stream.of(type.getMethods()))
        .forEach(
            method ->
                nearest.putIfAbsent(
                    method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")",
                    method));
    return nearest.entrySet().stream()
        .filter(one -> Modifier.isAbstract(one.getValue().getModifiers()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String call(String name, Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes(), ", ");
    return name
        + variables(executable.getTypeParameters())
        + "("
        + names(executable.getGenericParameterTypes(), ", ")
        + (executable.isVarArgs() ? "..." : "")
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(
                one ->
                    (one.getName() + " extends " + names(one.getBounds(), " & "))
                        .replace(" extends java.lang.Object", ""))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static String modifiers(Member member) {
    String words =
        Modifier.toString(
            member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL));
    return words.isEmpty() ? "" : " " + words;
  }

  private static boolean isOfObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            one ->
                one.getName().equals(method.getName())
                    && Arrays.equals(one.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic() && isVisible(member.getModifiers());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> exports(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      String header =
          Objects.requireNonNullElse(
              file.getManifest().getMainAttributes().getValue("Export-Package"), "");
      return CLAUSE.matcher(header).results().map(clause -> clause.group().strip()).toList();
    }
  }

  private static List<String> classes(Path jar, String packageName) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream()
          .map(JarEntry::getName)
          .filter(name -> name.matches(packageName.replace('.', '/') + "/[\\w$]+\\.class"))
          .map(name -> name.replace(".class", "").replace('/', '.'))
          .toList();
    }
  }

  private static List<Path> ownJars(Path product) throws IOException {
    return jars(product).stream()
        .filter(jar -> String.valueOf(jar.getFileName()).startsWith("org.graunt."))
        .toList();
  }

  private static List<Path> jars(Path product) throws IOException {
    try (Stream<Path> plugins = Files.list(product.resolve("plugins"));
        Stream<Path> sdk = Files.list(product.resolve("sdk"))) {
      return Stream.concat(plugins, sdk)
          .filter(file -> file.toString().endsWith(".jar"))
          .sorted()
          .toList();
    }
  }
}
