package fpdse.cli.internal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** While one is open, Ctrl-C asks the command to stop, and the JVM waits for it to write its files. */
final class Interruption implements AutoCloseable {
    private static volatile boolean shuttingDown;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook = new Thread(() -> {
        shuttingDown = true;
        var unused = Uninterruptibles.awaitUninterruptibly(finished, Duration.ofMinutes(2));
    });

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    static boolean requested() {
        return shuttingDown;
    }

    /** After a signal, the JVM is exiting already, with the signal's own status. */
    static void exit(int status) {
        if (!shuttingDown) {
            System.exit(status);
        }
    }

    @Override
    public void close() {
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // The hook has just been released.
        }
    }
}
