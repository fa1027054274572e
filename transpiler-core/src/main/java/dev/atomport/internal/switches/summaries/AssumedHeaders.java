package dev.atomport.internal.switches.summaries;

import dev.atomport.Diagnostic;
import dev.atomport.Reflection;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Provenance;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.print.KnownCode;
import dev.atomport.internal.print.PrintProblem;
import dev.atomport.internal.print.macros.MacroVerdict;
import dev.atomport.internal.reflect.Reflector;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.headers.CutHeaders;
import dev.atomport.internal.switches.headers.Includer;
import dev.atomport.internal.switches.headers.Reading;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The summaries that one attempt at a port relies on, and what they add to it. */
public final class AssumedHeaders implements KnownCode {
    private final Map<SourceFile, AssumedHeader> byHeader = new LinkedHashMap<>();
    private final List<AssumedHeader> all;
    /** The whole readings that the port's stand for, once it has been found to agree. */
    private final Map<SourceFile, Reading> completed = new HashMap<>();

    public AssumedHeaders(List<AssumedHeader> all) {
        this.all = all;
        all.forEach(each -> byHeader.put(each.header.file(), each));
    }

    @Override
    public boolean covers(SourceFile file) {
        return byHeader.containsKey(file);
    }

    @Override
    public @Nullable SourceFile hostOf(String identity) {
        for (AssumedHeader each : all) {
            if (each.summary.declarations.hosts(identity)) {
                return each.header.file();
            }
        }
        return null;
    }

    @Override
    public boolean shares(String identity) {
        for (AssumedHeader each : all) {
            SummarisedDeclarations.Helper helper = each.summary.declarations.helpers.get(identity);
            if (helper != null && helper.host().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable MacroVerdict verdictOn(Macro macro) {
        for (AssumedHeader each : all) {
            MacroVerdict verdict = each.summary.macros.verdictOn(macro);
            if (verdict != null) {
                return verdict;
            }
        }
        return null;
    }

    @Override
    public boolean isLost(Expansion use) {
        AssumedHeader header = byHeader.get(use.outermost().site().file());
        return header != null && header.summary.macros.isLost(use);
    }

    @Override
    public boolean hasWord(String word) {
        for (AssumedHeader each : all) {
            if (each.summary.declarations.words.contains(word)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean hasNumberedName(String name) {
        for (AssumedHeader each : all) {
            if (each.summary.declarations.avoided.contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** Tells a port's decisions of the code that it will lack, and returns them. */
    public Decisions inform(Decisions decisions) {
        all.forEach(each -> decisions.assume(each.summary.uses, each.summary.needs));
        return decisions;
    }

    /** The shader less what it has read of their code and can do without. */
    public Shader dropUnused(Shader shader) {
        return all.isEmpty() ? shader : DropKnownCode.run(shader, byHeader);
    }

    /** Those that a port shows to be wrong. If none is, it can be completed. */
    public List<AssumedHeader> refutedBy(PortedParts port) {
        List<AssumedHeader> refuted = new ArrayList<>();
        for (AssumedHeader each : all) {
            Reading partial = port.readingOf(each.header.file());
            Reading whole = partial != null
                            && each.portsLike(each.summary, port)
                            && !each.summary.declarations.contestNamesOf(port, each.header.file())
                            && fitsOthers(each, port)
                    ? each.summary.lines.complete(partial, port.words())
                    : null;
            if (whole == null) {
                refuted.add(each);
            } else {
                completed.put(each.header.file(), whole);
            }
        }
        return refuted;
    }

    private boolean fitsOthers(AssumedHeader one, PortedParts port) {
        SummarisedDeclarations own = one.summary.declarations;
        for (AssumedHeader earlier : all.subList(0, all.indexOf(one))) {
            if (!own.canJoin(earlier.summary.declarations)) {
                return false;
            }
        }
        for (Map.Entry<String, SummarisedDeclarations.Helper> each : own.helpers.entrySet()) {
            if (!each.getValue().host().isEmpty()
                    && hostOf(each.getKey()) == null
                    && !port.onDemand.containsKey(each.getKey())) {
                return false;
            }
        }
        return true;
    }

    /** The pieces of a port that refutes none, with whole readings and the shared files that those include. */
    public CutHeaders.Pieces complete(CutHeaders.Pieces pieces) {
        Set<String> names = new HashSet<>();
        pieces.readings().forEach(reading -> names.add(reading.name()));
        List<Reading> readings = new ArrayList<>();
        Map<String, Map<String, String>> sets = new HashMap<>(pieces.sets());
        Map<String, Map<String, String>> contexts = new HashMap<>(pieces.contexts());
        for (int i = 0; i < pieces.readings().size(); i++) {
            Reading own = pieces.readings().get(i);
            AssumedHeader known = byHeader.get(pieces.entered().get(i));
            if (known == null) {
                readings.add(own);
                continue;
            }
            for (Reading shared : known.summary.lines.shared) {
                if (names.add(shared.name())) {
                    readings.add(shared);
                    contexts.put(shared.name(), Includer.untested(contexts.getOrDefault(own.name(), Map.of())));
                }
            }
            readings.add(Objects.requireNonNull(completed.get(known.header.file())));
            if (!known.summary.lines.sets.isEmpty()) {
                sets.put(own.name(), known.summary.lines.sets);
            }
        }
        return new CutHeaders.Pieces(
                pieces.own(), pieces.macros(), contexts, sets, readings, List.of(), pieces.diagnostics());
    }

    /** A port's diagnostics with those of the code that it lacks. A macro still has one note. */
    public List<Diagnostic> complete(List<Diagnostic> own, List<HeaderSelection> headers) {
        List<Diagnostic> both = new ArrayList<>();
        for (AssumedHeader each : all) {
            for (Diagnostic said : each.diagnostics()) {
                headers.stream()
                        .map(HeaderSelection::file)
                        .filter(file ->
                                file.source().name().equals(said.location().file()))
                        .findFirst()
                        .ifPresent(file -> both.add(Provenance.through(file, said)));
            }
        }
        if (both.isEmpty()) {
            return own;
        }
        both.addAll(own);
        Set<String> macroNotes = new HashSet<>();
        Diagnostics distinct = new Diagnostics();
        for (Diagnostic said : both) {
            if (!said.code().equals(PrintProblem.MACRO_EXPANDED_HERE.code()) || macroNotes.add(said.message())) {
                distinct.add(said);
            }
        }
        return distinct.list();
    }

    /** A port's interface with what the code that it lacks has. */
    public Reflector complete(Reflector own) {
        List<Reflector.Unseen> heaps = new ArrayList<>();
        Map<String, Reflection.Resource> spare = new HashMap<>();
        List<Reflection.Rename> renames = new ArrayList<>();
        for (AssumedHeader each : all) {
            for (SummarisedResources.Heap heap : each.summary.resources.heaps) {
                heaps.add(new Reflector.Unseen(new Span(each.header.file(), heap.offset(), 0), heap.array()));
            }
            renames.addAll(each.summary.renames);
            spare.putAll(each.summary.resources.spare);
        }
        return own.with(heaps, spare, renames);
    }

    /** What the summaries take for granted, which the project's plan may yet overturn. */
    public List<Decisions.Made> unasked() {
        List<Decisions.Made> made = new ArrayList<>();
        all.forEach(each -> made.add(each.summary.unasked));
        return made;
    }
}
