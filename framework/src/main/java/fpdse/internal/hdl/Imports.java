package fpdse.internal.hdl;

import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The modules that the spaces of one catalog import. Each is read once. Safe on many threads. */
public final class Imports {
    private final Map<String, Import> bySource = new LinkedHashMap<>();
    private final Map<ModuleFiles, Elaborated> elaborated = new HashMap<>();

    public synchronized Elaborated elaborate(ModuleFiles files, Duration timeout) {
        return elaborated.computeIfAbsent(files, key -> Elaborated.of(files, timeout));
    }

    /** One that was loaded stays. */
    public synchronized void add(Import module) {
        bySource.merge(module.source(), module, (known, next) -> known.loaded().isPresent() ? known : next);
    }

    public synchronized Optional<Import> find(String source) {
        return Optional.ofNullable(bySource.get(source));
    }

    public Import get(String source) {
        return find(source)
                .orElseThrow(() -> new InputException("no file of this space holds the module " + Names.quote(source)));
    }

    /** What the user should know of how they were read. */
    public synchronized List<String> notes() {
        return bySource.values().stream()
                .flatMap(each -> each.loaded().stream())
                .flatMap(read -> read.module().notes().stream())
                .distinct()
                .toList();
    }
}
