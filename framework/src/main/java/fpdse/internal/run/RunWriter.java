package fpdse.internal.run;

import com.google.common.collect.ImmutableList;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.search.Hypervolume;
import fpdse.internal.space.Design;
import fpdse.internal.study.Answer;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Adds to a {@code run.db}. It commits after each batch, and within a slow one every second. It keeps a rollback journal
 * and no write-ahead log, so the one file holds all that was committed, on a network file system too.
 */
final class RunWriter implements AutoCloseable {
    /** The tables of findings on front designs. */
    enum Review {
        VERIFICATION,
        CONFIRMATION
    }

    private static final long COMMIT_NANOS = 1_000_000_000;
    private static final String FINDINGS =
            "status TEXT NOT NULL, reason TEXT NOT NULL, figures TEXT NOT NULL, details TEXT NOT NULL";
    private static final ImmutableList<String> SCHEMA = ImmutableList.of(
            "PRAGMA application_id = " + StoredRun.APPLICATION_ID,
            "PRAGMA user_version = " + StoredRun.FORMAT_VERSION,
            "CREATE TABLE manifest (one INTEGER PRIMARY KEY CHECK (one = 1), json TEXT NOT NULL)",
            "CREATE TABLE evaluation (seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, design TEXT NOT NULL, "
                    + FINDINGS + ", warnings TEXT NOT NULL)",
            "CREATE TABLE verification (id TEXT PRIMARY KEY, " + FINDINGS + ")",
            "CREATE TABLE confirmation (id TEXT PRIMARY KEY, " + FINDINGS + ")",
            "CREATE TABLE seed (seq INTEGER PRIMARY KEY, design TEXT NOT NULL)",
            "CREATE TABLE reference (label TEXT PRIMARY KEY, evaluation TEXT NOT NULL)",
            "CREATE TABLE progress (evaluations INTEGER PRIMARY KEY, hypervolume REAL NOT NULL)");

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private long committedAt = System.nanoTime();

    private RunWriter(Path file, Path actual, String journal) {
        this.file = file;
        try {
            connection = Sqlite.connect(actual, false);
            try (Statement statement = connection.createStatement()) {
                statement.execute("PRAGMA journal_mode = " + journal);
                statement.execute("PRAGMA synchronous = NORMAL");
            }
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Puts a record without results in the place of any that is there. It appears whole or not at all. */
    static void create(Path folder, Manifest manifest, List<Design> seeds) {
        Path file = folder.resolve(StoredRun.FILE);
        AtomicFiles.replace(file, temporary -> {
            try (RunWriter fresh = new RunWriter(file, temporary, "OFF")) {
                SCHEMA.forEach(fresh::execute);
                fresh.put(manifest);
                seeds.forEach(seed -> fresh.execute("INSERT INTO seed (design) VALUES (?)", Json.write(seed)));
                fresh.commit();
            }
        });
    }

    /** Opening also folds in a log or a journal that a killed writer left. */
    static RunWriter open(Path folder) {
        Path file = folder.resolve(StoredRun.FILE);
        return new RunWriter(file, file, "DELETE");
    }

    /** A view that shares this writer's connection, and is not to be closed. */
    StoredRun reader() {
        return new StoredRun(file, connection);
    }

    /** Also records this version of fpdse, in a table that the second release did not make and does not mind. */
    void put(Manifest manifest) {
        execute("CREATE TABLE IF NOT EXISTS writer (one INTEGER PRIMARY KEY CHECK (one = 1), version TEXT NOT NULL)");
        execute("INSERT OR REPLACE INTO writer VALUES (1, ?)", Version.current());
        execute("INSERT OR REPLACE INTO manifest VALUES (1, ?)", Json.write(manifest));
    }

    void record(long seq, Evaluation found) {
        execute(
                "INSERT INTO evaluation VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                seq,
                found.design().id(),
                Json.write(found.design()),
                found.status().toString(),
                found.reason(),
                Json.write(found.figures()),
                Json.write(found.details()),
                Json.write(found.warnings()));
        commitIfDue();
    }

    void record(Review review, Evaluation found) {
        execute(
                "INSERT INTO " + review + " VALUES (?, ?, ?, ?, ?)",
                found.design().id(),
                found.status().toString(),
                found.reason(),
                Json.write(found.figures()),
                Json.write(found.details()));
        commitIfDue();
    }

    void references(Map<String, Evaluation> references) {
        execute("DELETE FROM reference");
        references.forEach((label, found) -> execute("INSERT INTO reference VALUES (?, ?)", label, Json.write(found)));
    }

    /** In a table that an earlier release did not make, and does not mind. */
    void answer(Optional<Answer> answer) {
        execute("CREATE TABLE IF NOT EXISTS answer (json TEXT NOT NULL)");
        execute("DELETE FROM answer");
        answer.ifPresent(found -> execute("INSERT INTO answer VALUES (?)", Json.write(found)));
    }

    /** Replaces the hypervolume's history from one step on. */
    void progress(List<Hypervolume.Step> steps, int from) {
        execute(
                "DELETE FROM progress WHERE evaluations > ?",
                from == 0 ? 0 : steps.get(from - 1).evaluations());
        for (Hypervolume.Step step : steps.subList(from, steps.size())) {
            execute("INSERT INTO progress VALUES (?, ?)", step.evaluations(), Numbers.figure(step.value()));
        }
    }

    private void commitIfDue() {
        if (System.nanoTime() - committedAt > COMMIT_NANOS) {
            commit();
        }
    }

    void commit() {
        try {
            connection.commit();
            committedAt = System.nanoTime();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private void execute(String sql, Object... arguments) {
        try {
            PreparedStatement statement = statements.get(sql);
            if (statement == null) {
                statement = connection.prepareStatement(sql);
                statements.put(sql, statement);
            }
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            statement.execute();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(SQLException e) {
        return new UncheckedIOException(
                "cannot write " + file + ": " + Failures.describe(e)
                        + ". What was recorded is kept: once there is room and permission, add --resume",
                new IOException(e));
    }

    /** What was not committed is dropped. */
    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }
}
