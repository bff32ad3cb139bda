package fpdse.internal.catalog;

import fpdse.internal.text.Failures;
import fpdse.plugin.InputException;
import fpdse.plugin.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;

/** Finds the plug-ins on the class path, and then those in the user's jars. */
final class PluginLoader {
    private PluginLoader() {}

    static List<Plugin> load(List<Path> jars) {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(checked(jar));
        }
        ClassLoader own = Plugin.class.getClassLoader();
        ClassLoader loader = jars.isEmpty() ? own : new URLClassLoader(urls.toArray(URL[]::new), own);
        try {
            return ServiceLoader.load(Plugin.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? e.toString() : e.getMessage() + ": " + e.getCause();
            throw new InputException("cannot load a plug-in from " + jars + ": " + cause);
        }
    }

    private static URL checked(Path jar) {
        String services = "META-INF/services/" + Plugin.class.getName();
        try (JarFile file = new JarFile(jar.toFile())) {
            if (file.getEntry(services) == null) {
                throw new InputException(jar + ": not a plug-in: it has no " + services);
            }
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new InputException(jar + ": cannot read this plug-in jar: " + Failures.describe(e));
        }
    }
}
