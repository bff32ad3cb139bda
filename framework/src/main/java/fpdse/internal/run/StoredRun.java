package fpdse.internal.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.search.Fitness;
import fpdse.internal.search.Front;
import fpdse.internal.search.Hypervolume;
import fpdse.internal.space.Design;
import fpdse.internal.study.Answer;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a {@code run.db}. It needs none of the plug-ins, libraries or traces that the run used. */
public final class StoredRun implements AutoCloseable {
    static final String FILE = "run.db";
    static final int FORMAT_VERSION = 2;

    /** "fpds" in ASCII. */
    static final int APPLICATION_ID = 0x66706473;

    private static final TypeReference<Map<String, Double>> FIGURES = new TypeReference<>() {};
    private static final TypeReference<Map<String, Map<String, Double>>> DETAILS = new TypeReference<>() {};

    private static final TypeReference<List<String>> WARNINGS = new TypeReference<>() {};

    /** Where the findings of the search, the verification and the confirmation start in a row of {@link #select}. */
    private static final int ESTIMATE = 3;

    private static final int VERIFIED = 7;
    private static final int CONFIRMED = 11;

    private final Path file;
    private final Connection connection;

    StoredRun(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
    }

    /** Opens a run folder without changing what it records. */
    public static StoredRun open(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder + ": not a run folder: it has no " + FILE);
        }
        StoredRun run;
        try {
            // A writer that was killed within a commit leaves a journal, which only a writer may roll back.
            run = new StoredRun(file, Sqlite.connect(file, !Files.exists(folder.resolve(FILE + "-journal"))));
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
        try {
            run.checkFormat();
            return run;
        } catch (RuntimeException e) {
            run.close();
            throw e;
        }
    }

    /** Where the last search of the same space went, if this run has the space's own name and so made that search take a number. */
    public Optional<Path> successor() {
        Path folder = file.resolveSibling("").normalize();
        String name = manifest().name();
        return Optional.of(RunFolder.latest(folder.resolveSibling(""), name))
                .filter(latest -> folder.endsWith(name) && !latest.equals(folder))
                .filter(latest -> Files.isRegularFile(latest.resolve(FILE)));
    }

    int version() {
        return (int) single("PRAGMA user_version");
    }

    /** The version of fpdse that last searched in this run. */
    public String writtenBy() {
        List<String> found = new ArrayList<>();
        if (hasTable("writer")) {
            query("SELECT version FROM writer", List.of(), row -> found.add(row.getString(1)));
        }
        return found.isEmpty() ? Version.ofRunWithoutVersion(version()) : found.get(0);
    }

    /** Format 1 has no warnings and no verification. */
    private String select() {
        String findings = "e.status, e.reason, e.figures, e.details, %s, c.status, c.reason, c.figures, c.details";
        String from = " FROM evaluation e LEFT JOIN confirmation c USING (id) ";
        return version() == 1
                ? "SELECT e.design, '[]', " + findings.formatted("NULL, NULL, NULL, NULL") + from
                : "SELECT e.design, e.warnings, " + findings.formatted("v.status, v.reason, v.figures, v.details")
                        + from + "LEFT JOIN verification v USING (id) ";
    }

    private void checkFormat() {
        long version = version();
        if (single("PRAGMA application_id") != APPLICATION_ID) {
            throw new InputException(file + ": not a run record of fpdse");
        }
        if (version > FORMAT_VERSION) {
            throw new InputException(file + ": a newer fpdse wrote this run, in format version " + version
                    + ". This one reads up to version " + FORMAT_VERSION + ". Please upgrade; the run is untouched");
        }
    }

    public Manifest manifest() {
        List<Manifest> found = new ArrayList<>();
        query("SELECT json FROM manifest", List.of(), row -> found.add(Json.read(row.getString(1), Manifest.class)));
        return found.stream()
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": the run record is damaged: it has no manifest"));
    }

    /** The number of evaluated designs. */
    public long size() {
        return single("SELECT count(*) FROM evaluation");
    }

    /** Visits every design in the order of the search, with what its reviews found, and without details. */
    public void forEach(Consumer<Evaluation> visitor) {
        query(select() + "ORDER BY e.seq, e.id", List.of(), row -> visitor.accept(confirmed(row, false)));
    }

    /** Like {@link #forEach}, as the search itself saw them: without confirmations. */
    void forEachEstimate(boolean details, Consumer<Evaluation> visitor) {
        query(
                select(),
                List.of(),
                row -> visitor.accept(evaluation(Json.read(row.getString(1), Design.class), row, ESTIMATE, details)));
    }

    Set<String> reviewed(RunWriter.Review review) {
        Set<String> ids = new HashSet<>();
        query("SELECT id FROM " + review, List.of(), row -> ids.add(row.getString(1)));
        return ids;
    }

    /** The designs of an earlier run that this one starts from. */
    List<Design> seeds() {
        List<Design> seeds = new ArrayList<>();
        if (version() > 1) {
            query(
                    "SELECT design FROM seed ORDER BY seq",
                    List.of(),
                    row -> seeds.add(Json.read(row.getString(1), Design.class)));
        }
        return seeds;
    }

    /** The designs that the space marks for comparison, by label. They take no part in the front. */
    public Map<String, Evaluation> references() {
        Map<String, Evaluation> references = new LinkedHashMap<>();
        if (version() > 1) {
            query(
                    "SELECT label, evaluation FROM reference ORDER BY rowid",
                    List.of(),
                    row -> references.put(row.getString(1), Json.read(row.getString(2), Evaluation.class)));
        }
        return references;
    }

    /** What each rule costs, if the search ended and some choice decides its first objective. */
    public Optional<Answer> answer() {
        List<Answer> found = new ArrayList<>();
        if (hasTable("answer")) {
            query("SELECT json FROM answer", List.of(), row -> found.add(Json.read(row.getString(1), Answer.class)));
        }
        return found.stream().findFirst();
    }

    private boolean hasTable(String name) {
        return single("SELECT count(*) FROM sqlite_master WHERE name = '" + name + "'") > 0;
    }

    /** The design whose id starts with this text, details included. */
    public Evaluation find(String prefix) {
        List<Evaluation> found = startingWith(prefix.toLowerCase(Locale.ROOT));
        if (found.size() != 1) {
            throw new InputException(
                    file.getParent() + ": " + (found.isEmpty() ? "no design has" : "several designs have") + " the id "
                            + Names.quote(prefix) + ". The ids are in candidates.csv");
        }
        return found.get(0);
    }

    Optional<Evaluation> lookUp(String id) {
        return startingWith(id).stream().findFirst();
    }

    private List<Evaluation> startingWith(String start) {
        List<Evaluation> found = new ArrayList<>();
        query(
                select() + "WHERE e.id >= ? AND e.id < ? LIMIT 2",
                List.of(start, start + "~"),
                row -> found.add(confirmed(row, true)));
        return found;
    }

    /** The feasible designs that none dominates, in the order of the objectives. */
    public List<Evaluation> front() {
        List<String> objectives = manifest().objectives();
        Front<String> front = new Front<>();
        String reviews = version() == 1
                ? "confirmation"
                : "(SELECT id, status FROM confirmation UNION ALL SELECT id, status FROM verification)";
        query(
                "SELECT id, figures FROM evaluation WHERE status = 'ok' AND id NOT IN (SELECT id FROM " + reviews
                        + " WHERE status != 'ok') ORDER BY seq",
                List.of(),
                row -> {
                    Map<String, Double> figures = Json.read(row.getString(2), FIGURES);
                    front.add(
                            row.getString(1),
                            Fitness.feasible(objectives.stream()
                                    .mapToDouble(column -> requireNonNull(figures.get(column)))
                                    .toArray()));
                });
        Comparator<Evaluation> order = Comparator.comparingDouble(evaluation -> evaluation.figure(objectives.get(0)));
        for (String column : objectives.subList(1, objectives.size())) {
            order = order.thenComparingDouble(evaluation -> evaluation.figure(column));
        }
        return front.items().stream().sorted().map(this::find).sorted(order).toList();
    }

    public List<Hypervolume.Step> hypervolume() {
        List<Hypervolume.Step> steps = new ArrayList<>();
        query(
                "SELECT evaluations, hypervolume FROM progress ORDER BY evaluations",
                List.of(),
                row -> steps.add(new Hypervolume.Step(row.getLong(1), row.getDouble(2))));
        return steps;
    }

    private static Evaluation confirmed(ResultSet row, boolean details) throws SQLException {
        Design design = Json.read(row.getString(1), Design.class);
        Evaluation found = evaluation(design, row, ESTIMATE, details);
        for (int review : new int[] {VERIFIED, CONFIRMED}) {
            found = row.getString(review) == null ? found : found.and(evaluation(design, row, review, details));
        }
        return found;
    }

    private static Evaluation evaluation(Design design, ResultSet row, int at, boolean details) throws SQLException {
        return new Evaluation(
                design,
                Status.valueOf(row.getString(at).toUpperCase(Locale.ROOT)),
                row.getString(at + 1),
                Json.read(row.getString(at + 2), FIGURES),
                details ? Json.read(row.getString(at + 3), DETAILS) : Map.of(),
                Json.read(row.getString(2), WARNINGS));
    }

    private interface RowVisitor {
        void visit(ResultSet row) throws SQLException;
    }

    private long single(String sql) {
        long[] value = {0};
        query(sql, List.of(), row -> value[0] = row.getLong(1));
        return value[0];
    }

    private void query(String sql, List<String> arguments, RowVisitor visitor) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.size(); i++) {
                statement.setString(i + 1, arguments.get(i));
            }
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    visitor.visit(rows);
                }
            }
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
    }

    private static InputException unreadable(Path file, SQLException e) {
        return new InputException(file + ": cannot read the run record: " + Failures.describe(e));
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
    }
}
