package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.internal.switches.headers.Includer;
import dev.atomport.internal.switches.headers.Readings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A shader's own file with its switches merged, which still waits for the headers that it keeps.
 *
 * @param document null if there is no port
 * @param includers one for each ported configuration, if headers are kept
 * @param lost the branches of kept headers that it does not take
 * @param conditions gives a condition for some configurations among others, by their numbers
 */
public record MergedDraft(
        MergedPort.Facts facts,
        @Nullable Document document,
        List<Diagnostic> diagnostics,
        List<Includer> includers,
        List<DroppedSwitches.Lost> lost,
        BiFunction<BitSet, BitSet, String> conditions) {

    static MergedDraft failed(MergedPort.Facts facts, List<Diagnostic> reasons) {
        return new MergedDraft(facts, null, reasons, List.of(), List.of(), (wanted, reaching) -> "0");
    }

    public static MergedDraft failed(Language target, Options options, List<Diagnostic> reasons) {
        return failed(new MergedPort.Facts(target, List.of(), options, "\n", Optional.empty(), List.of()), reasons);
    }

    /** The same as it waits for its headers: without its lines, and sharing with other shaders what it can. */
    public MergedDraft heldIn(Readings pool) {
        MergedPort.Facts shared = new MergedPort.Facts(
                facts.language(),
                facts.configurations(),
                facts.options(),
                facts.lineEnd(),
                pool.once(facts.reflection().map(own -> heldIn(pool, own))),
                pool.once(facts.includedFiles()));
        Document empty = document == null ? null : pool.once(new Document(document.language(), List.of()));
        return new MergedDraft(shared, empty, diagnostics, List.copyOf(includers), lost, conditions);
    }

    private static Reflection heldIn(Readings pool, Reflection own) {
        List<Reflection.Resource> resources = new ArrayList<>(own.resources());
        resources.replaceAll(pool::once);
        return new Reflection(own.stage(), own.groupSize(), resources, own.renames());
    }

    /** The port, if it failed or includes nothing. */
    public MergedPort alone() {
        return document == null
                ? MergedPort.failed(facts, diagnostics)
                : MergedPort.written(facts, document, "", List.of(), diagnostics);
    }
}
