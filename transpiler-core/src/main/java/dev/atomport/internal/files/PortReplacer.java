package dev.atomport.internal.files;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a port or kept header so that what a person put in its place is not lost: it is merged, or a copy is kept. */
public final class PortReplacer {
    /** A merge ends these lines its own way, whatever the file has. */
    private static final Pattern MARKER_LINE = Pattern.compile("^(<{7} edited|={7}|>{7} ported)\n", Pattern.MULTILINE);

    private final PortStore store;
    private final Project.@Nullable Merge merge;
    private final Function<Path, String> display;

    /** Without a merge, an edited port is replaced. {@code display} names a file for a message. */
    public PortReplacer(PortStore store, Project.@Nullable Merge merge, Function<Path, String> display) {
        this.store = store;
        this.merge = merge;
        this.display = display;
    }

    boolean hasBase(Output port, byte[] content) throws IOException {
        return store.holds(port.realPath, PortStore.text(content));
    }

    /** Whether a merge would leave the file as it is, with no conflict in it. */
    boolean isMerged(Output port, byte[] content) throws IOException {
        return merge != null
                && Files.isRegularFile(port.realPath)
                && hasBase(port, content)
                && conflictsIn(port, PortStore.read(port.realPath)).isEmpty();
    }

    /** The copy is written first and the base last, so that an interruption at most leads to one more copy or merge. */
    void write(Output port, byte[] content, List<Diagnostic> said) throws IOException {
        String made = PortStore.text(content);
        PortStore.Base base = store.baseOf(port.realPath);
        String found = Files.isRegularFile(port.realPath) ? PortStore.read(port.realPath) : "";
        boolean edited = !found.isEmpty()
                && !PortStore.same(found, made)
                && (base == null || !PortStore.same(found, base.text()));
        String result = made;
        if (edited && base != null && merge != null) {
            List<Diagnostic> unresolved = conflictsIn(port, found);
            if (!unresolved.isEmpty()) {
                said.addAll(unresolved);
                return;
            } else if (found.indexOf('\0') >= 0) {
                throw new IOException("it has been saved as UTF-16, which cannot be merged; save it as UTF-8");
            }
            result = PortStore.text(
                    merge.merge(withEndsOf(found, base.text()), PortStore.bytes(found), withEndsOf(found, made)));
            if (found.contains("\r\n")) {
                result = MARKER_LINE.matcher(result).replaceAll("$1\r\n");
            }
            said.addAll(conflictsIn(port, result));
        } else if (edited) {
            if (!Files.isWritable(port.realPath)) {
                throw new IOException("the file is read-only");
            }
            String copy = display.apply(store.keepCopy(port.realPath, found));
            said.add(about(
                    port,
                    Diagnostic.Severity.NOTE,
                    "copy-kept",
                    base == null
                            ? "there is no record that atomport wrote this file, so what it held is kept as " + copy
                            : "this port had been edited, and the edited text is kept as " + copy
                                    + "; --update merges edits instead"));
        }
        AtomicFiles.write(port.file(), PortStore.bytes(result));
        try {
            store.save(port.realPath, made);
        } catch (IOException e) {
            said.add(about(
                    port,
                    Diagnostic.Severity.WARNING,
                    "base-not-kept",
                    "its base cannot be written to .atomport, so a later run cannot merge edits: " + IoReasons.of(e)));
        }
    }

    private static byte[] withEndsOf(String model, String text) {
        String plain = text.replace("\r\n", "\n");
        return PortStore.bytes(model.contains("\r\n") ? plain.replace("\n", "\r\n") : plain);
    }

    private List<Diagnostic> conflictsIn(Output port, String text) {
        List<Diagnostic> conflicts = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith("<<<<<<< ")) {
                conflicts.add(new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        "merge-conflict",
                        "an edit and a change of the source clash here; keep what is right, and delete the markers",
                        new Location(display.apply(port.file()), i + 1, 1, "<<<<<<<".length(), lines.get(i)),
                        List.of()));
            }
        }
        return conflicts;
    }

    private Diagnostic about(Output port, Diagnostic.Severity severity, String code, String message) {
        return Diagnostic.about(display.apply(port.file()), severity, code, message);
    }
}
