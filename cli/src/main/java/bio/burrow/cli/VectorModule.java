package bio.burrow.cli;

import bio.burrow.cli.common.Console;

/**
 * Loads the Vector API into a running JVM. With {@code --add-modules} the JVM would print a warning
 * on each start, and its ahead-of-time cache could hold no linked classes. The launcher asks for
 * this only on the JDK where it is tested, since the loader is internal to that.
 */
final class VectorModule {
  private VectorModule() {}

  static void loadIfAsked() {
    String name = System.getProperty("burrow.module");
    if (name == null) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, name);
    } catch (ReflectiveOperationException e) {
      Console.standardError().warn("this JDK lacks " + name + ", so aligning is slower");
    }
  }
}
