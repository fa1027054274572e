package dev.atomport.maven;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.cli.output.DiagnosticSink;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.maven.plugin.logging.Log;

/** Logs what a command says. Diagnostics have the form of Maven's compiler plugin, which IDEs follow. */
final class MavenLog implements DiagnosticSink {
    private final Log log;
    private final File directory;

    MavenLog(Log log, File directory) {
        this.log = log;
        this.directory = directory;
    }

    @Override
    public void add(Diagnostic diagnostic) {
        StringBuilder text =
                new StringBuilder(place(diagnostic.location()) + diagnostic.message() + " [" + diagnostic.code() + "]");
        diagnostic.related().forEach(related -> text.append("\n  " + place(related.location()) + related.message()));
        switch (diagnostic.severity()) {
            case ERROR -> log.error(text);
            case WARNING -> log.warn(text);
            case NOTE -> log.info(text);
        }
    }

    private String place(Location at) {
        boolean absolute = new File(at.file()).isAbsolute();
        return new File(absolute ? null : directory, at.file()) + ":[" + Math.max(1, at.line()) + ","
                + Math.max(1, at.column()) + "] ";
    }

    void info(String line) {
        log.info(line);
    }

    /** A stream whose lines are logged. */
    PrintStream lines() {
        OutputStream lines = new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int next) {
                if (next == '\n') {
                    log.info(line.toString(StandardCharsets.UTF_8));
                    line.reset();
                } else {
                    line.write(next);
                }
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                for (int i = start; i < start + length; i++) {
                    write(bytes[i]);
                }
            }
        };
        return new PrintStream(lines, true, StandardCharsets.UTF_8);
    }
}
