package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which configurations take each branch of the source and its headers. Configurations are known by their numbers. */
final class SourceBranches {
    private final Map<String, SourceOutline> outlines = new HashMap<>();
    private final Map<SourceOutline.IfBranch, BitSet> taken = new HashMap<>();
    private final Map<SourceOutline.Group, BitSet> reached = new HashMap<>();
    private final Language language;
    /** Its {@code #version} decides which lines are continued, in its headers too. */
    private final @Nullable Source shader;

    SourceBranches(Map<Integer, Variant> variants, Language language) {
        this.language = language;
        shader = variants.values().iterator().next().directives().file().source();
        variants.forEach((number, variant) -> {
            for (Conditional conditional : variant.directives().conditionals()) {
                SourceOutline.IfBranch branch = at(conditional.span());
                if (branch != null) {
                    reached.computeIfAbsent(branch.group, unused -> new BitSet())
                            .set(number);
                    if (conditional.taken()) {
                        taken.computeIfAbsent(branch, unused -> new BitSet()).set(number);
                    }
                }
            }
        });
    }

    private SourceBranches() {
        language = Language.HLSL;
        shader = null;
    }

    /** Those of a source without conditions. */
    static SourceBranches none() {
        return new SourceBranches();
    }

    SourceOutline.@Nullable IfBranch at(Span place) {
        return shader == null ? null : outlineOf(place.file()).at(place.offset());
    }

    SourceOutline outlineOf(SourceFile file) {
        String text = Objects.requireNonNull(shader).text();
        return outlines.computeIfAbsent(file.source().name(), unused -> SourceOutline.of(file, language, text));
    }

    /** The branches round a place, outermost first, through the directives that include it. */
    List<SourceOutline.IfBranch> around(@Nullable Span place) {
        List<SourceOutline.IfBranch> path = new ArrayList<>();
        Span span = place;
        while (span != null) {
            for (SourceOutline.IfBranch branch = at(span); branch != null; branch = branch.group.parent) {
                path.add(0, branch);
            }
            span = span.file().includedFrom();
        }
        return path;
    }

    /** The configurations that take a branch. */
    BitSet taking(SourceOutline.IfBranch branch) {
        return (BitSet) taken.getOrDefault(branch, new BitSet()).clone();
    }

    /** The configurations that evaluate a branch's condition: they reach its group, and take no branch before it. */
    BitSet asking(SourceOutline.IfBranch branch) {
        BitSet asking =
                (BitSet) reached.getOrDefault(branch.group, new BitSet()).clone();
        List<SourceOutline.IfBranch> all = branch.group.branches;
        all.subList(0, all.indexOf(branch)).forEach(earlier -> asking.andNot(taking(earlier)));
        return asking;
    }
}
