package fpdse.cli.internal;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.Watcher;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;

/** Shows a run's progress: a bar with the time left on a terminal, and a line at each fifth in a log. */
final class Progress implements Watcher {
    private static final int BAR = 24;
    private static final int LOG_LINES = 5;

    private final PrintWriter err;
    private final boolean terminal;
    private String stage = "";
    private long total;
    private long done;
    private long doneAtStart;
    private long startedAt;
    private long drawnAt;
    private int front;
    private boolean barShown;
    private boolean faultShown;

    Progress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Java can only tell whether stdin and stdout are terminals, so the launcher says whether stderr is. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 to 21, and again from 25.
    static boolean onTerminal() {
        return Boolean.parseBoolean(System.getProperty("fpdse.terminal", Boolean.toString(System.console() != null)))
                && !"dumb".equals(System.getenv("TERM"));
    }

    @Override
    public void began(String newStage, Path folder, long recorded, long planned) {
        stage = newStage;
        total = planned;
        done = recorded;
        doneAtStart = recorded;
        startedAt = System.nanoTime();
        line(stage + ": " + (stage.equals("search") ? "up to " : "") + total + " designs"
                + (done > 0 ? ", " + done + " of them on record" : "") + ", in " + folder);
    }

    @Override
    public void recorded(Evaluation evaluation) {
        done++;
        if (evaluation.status() == Status.FAULTY && !faultShown) {
            faultShown = true;
            line("FAULTY: " + evaluation.design().describe() + ": " + evaluation.reason());
        }
        long now = System.nanoTime();
        if (terminal && (now - drawnAt > 100_000_000L || !barShown)) {
            drawnAt = now;
            int filled = (int) (BAR * done / total);
            err.print("\r[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + status(now) + ", front " + front
                    + "\u001b[K");
            err.flush();
            barShown = true;
        } else if (!terminal && done * LOG_LINES / total > (done - 1) * LOG_LINES / total) {
            err.println(stage + ": " + status(now));
        }
    }

    private String status(long now) {
        double seconds = (now - startedAt) / 1e9;
        long left = Math.round(seconds * (total - done) / (done - doneAtStart));
        return String.format(
                Locale.ROOT,
                "%d/%d, %.1f/s, ETA %d:%02d:%02d",
                done,
                total,
                (done - doneAtStart) / seconds,
                left / 3600,
                left / 60 % 60,
                left % 60);
    }

    @Override
    public void frontIs(int size) {
        front = size;
    }

    @Override
    public void note(String text) {
        line("note: " + text);
    }

    @Override
    public boolean stopping() {
        return Interruption.requested();
    }

    private void line(String text) {
        clear();
        err.println(text);
    }

    void clear() {
        if (barShown) {
            err.print("\r\u001b[K");
            err.flush();
            barShown = false;
        }
    }
}
