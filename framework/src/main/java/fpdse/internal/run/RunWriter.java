package fpdse.internal.run;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.search.Hypervolume;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.sqlite.SQLiteConfig;

/** Adds to a {@code run.db}. Each result is a transaction of its own, so a killed process loses none that it recorded. */
final class RunWriter implements AutoCloseable {
    private static final List<String> SCHEMA = List.of(
            "PRAGMA application_id = " + StoredRun.APPLICATION_ID,
            "PRAGMA user_version = " + StoredRun.FORMAT_VERSION,
            "CREATE TABLE manifest (one INTEGER PRIMARY KEY CHECK (one = 1), json TEXT NOT NULL)",
            """
            CREATE TABLE evaluation (seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, design TEXT NOT NULL,
              status TEXT NOT NULL, reason TEXT NOT NULL, figures TEXT NOT NULL, details TEXT NOT NULL)""",
            """
            CREATE TABLE confirmation (id TEXT PRIMARY KEY,
              status TEXT NOT NULL, reason TEXT NOT NULL, figures TEXT NOT NULL, details TEXT NOT NULL)""",
            "CREATE TABLE progress (evaluations INTEGER PRIMARY KEY, hypervolume REAL NOT NULL)");

    private final Path file;
    private final Connection connection;

    private RunWriter(Path file, Path actual) {
        this.file = file;
        try {
            connection = StoredRun.connect(actual, new SQLiteConfig());
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    /** Creates the record if there is none. It appears whole or not at all. */
    static RunWriter open(Path folder, Manifest manifest) {
        Path file = folder.resolve(StoredRun.FILE);
        if (!Files.exists(file)) {
            AtomicFiles.replace(file, temporary -> {
                try (RunWriter fresh = new RunWriter(file, temporary)) {
                    fresh.execute("PRAGMA journal_mode = OFF");
                    SCHEMA.forEach(fresh::execute);
                    fresh.put(manifest);
                }
            });
        }
        RunWriter writer = new RunWriter(file, file);
        try {
            writer.execute("PRAGMA journal_mode = WAL");
            writer.execute("PRAGMA synchronous = NORMAL");
            writer.put(manifest);
            return writer;
        } catch (RuntimeException e) {
            writer.close();
            throw e;
        }
    }

    /** A view that shares this writer's connection, and is not to be closed. */
    StoredRun reader() {
        return new StoredRun(file, connection);
    }

    private void put(Manifest manifest) {
        execute("INSERT OR REPLACE INTO manifest VALUES (1, ?)", Json.write(manifest));
    }

    void record(long seq, Evaluation found) {
        execute(
                "INSERT INTO evaluation VALUES (?, ?, ?, ?, ?, ?, ?)",
                seq,
                found.design().id(),
                Json.write(found.design()),
                found.status().toString(),
                found.reason(),
                Json.write(found.figures()),
                Json.write(found.details()));
    }

    void confirm(Evaluation found) {
        execute(
                "INSERT INTO confirmation VALUES (?, ?, ?, ?, ?)",
                found.design().id(),
                found.status().toString(),
                found.reason(),
                Json.write(found.figures()),
                Json.write(found.details()));
    }

    /** Replaces the hypervolume's history from one step on. */
    void progress(List<Hypervolume.Step> steps, int from) {
        execute("BEGIN");
        execute(
                "DELETE FROM progress WHERE evaluations > ?",
                from == 0 ? 0 : steps.get(from - 1).evaluations());
        for (Hypervolume.Step step : steps.subList(from, steps.size())) {
            execute("INSERT INTO progress VALUES (?, ?)", step.evaluations(), Numbers.figure(step.value()));
        }
        execute("COMMIT");
    }

    private void execute(String sql, Object... arguments) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            statement.execute();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    private static UncheckedIOException failure(Path file, SQLException e) {
        return new UncheckedIOException(
                "cannot write " + file + ": " + Failures.describe(e)
                        + ". What was recorded is kept: once there is room and permission, add --resume",
                new IOException(e));
    }

    @Override
    public void close() {
        try (connection;
                Statement statement = connection.createStatement()) {
            // Folds the log in, so that the record is one file that opens in a read-only folder.
            statement.execute("PRAGMA busy_timeout = 500");
            statement.execute("PRAGMA journal_mode = DELETE");
        } catch (SQLException e) {
            // A reader or a full disk stands in the way. The log then stays beside the record, which is as whole.
        }
    }
}
