package tropicalsvm.lp;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tropicalsvm.lp.Solution.Status;

/**
 * Loads lp_solve once: the system's lpsolve55j if there is one, and otherwise the bundled one.
 *
 * <p>{@code lpsolve.LpSolve} calls {@code System.loadLibrary} itself, which asks the class loader
 * that defined it and then searches a path that is fixed when Java starts. So this loader defines
 * that class, and the one class that calls it, and answers with the bundled library.
 */
final class LpSolveLoader extends ClassLoader {
  // By name, so that no other loader links the class.
  private static final String BINDING = "tropicalsvm.lp.LpSolveBinding";

  private record Outcome(
      @Nullable BiFunction<LinearProgram, double[], Status> binding, String failure) {
    static final Outcome ONCE = load();
  }

  private final @Nullable Path wrapper;

  private LpSolveLoader(@Nullable Path wrapper) {
    super(LpSolveLoader.class.getClassLoader());
    this.wrapper = wrapper;
  }

  static boolean isAvailable() {
    return Outcome.ONCE.binding() != null;
  }

  static BiFunction<LinearProgram, double[], Status> binding() {
    BiFunction<LinearProgram, double[], Status> binding = Outcome.ONCE.binding();
    if (binding == null) {
      throw new IllegalArgumentException(
          "lp_solve does not load here ("
              + Outcome.ONCE.failure()
              + "). Use -solver auto or java, or put lpsolve55j on Java's library path.");
    }
    return binding;
  }

  private static Outcome load() {
    try {
      return new Outcome(new LpSolveLoader(null).newBinding(), "");
    } catch (ReflectiveOperationException | LinkageError | RuntimeException notOnTheSystem) {
      return loadBundled();
    }
  }

  private static Outcome loadBundled() {
    try (BundledLibraries libraries = BundledLibraries.extract()) {
      System.load(libraries.core().toString());
      return new Outcome(new LpSolveLoader(libraries.wrapper()).newBinding(), "");
    } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException e) {
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }

  @SuppressWarnings("unchecked") // LpSolveBinding implements exactly this type.
  private BiFunction<LinearProgram, double[], Status> newBinding()
      throws ReflectiveOperationException {
    Class.forName("lpsolve.LpSolve", true, this);
    Constructor<?> constructor = loadClass(BINDING).getDeclaredConstructor();
    constructor.setAccessible(true);
    return (BiFunction<LinearProgram, double[], Status>) constructor.newInstance();
  }

  @Override
  protected @Nullable String findLibrary(String name) {
    return wrapper == null ? null : wrapper.toString();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("lpsolve.") && !name.startsWith(BINDING)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length, getClass().getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
