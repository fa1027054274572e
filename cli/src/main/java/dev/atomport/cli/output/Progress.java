package dev.atomport.cli.output;

import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on the last line of a terminal, which gives way to messages and leaves no trace. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 72;
    private static final int REDRAW_MILLIS = 100;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream terminal;
    private final ProgressBar bar;
    private String drawn = "";
    private boolean closed;

    public Progress(PrintStream terminal, int steps) {
        this.terminal = terminal;
        bar = new ProgressBarBuilder()
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    public void step() {
        bar.step();
    }

    /** Lets something be printed above the bar. */
    public synchronized void above(Runnable printing) {
        terminal.print(ERASE_LINE);
        printing.run();
        draw(drawn);
    }

    private synchronized void draw(String line) {
        drawn = line;
        if (!closed) {
            terminal.print(ERASE_LINE + line);
            terminal.flush();
        }
    }

    @Override
    public void close() {
        bar.close();
        synchronized (this) {
            draw("");
            closed = true;
        }
    }
}
