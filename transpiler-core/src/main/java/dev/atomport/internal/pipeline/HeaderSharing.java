package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.print.macros.MacrosToTry;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.switches.Document;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.MergedDraft;
import dev.atomport.internal.switches.MergedPort;
import dev.atomport.internal.switches.headers.Disputes;
import dev.atomport.internal.switches.headers.Includer;
import dev.atomport.internal.switches.headers.KeptHeaders;
import dev.atomport.internal.switches.headers.OwnFile;
import dev.atomport.internal.switches.headers.OwnFiles;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Ports shaders that keep their headers, so that each header has one text. First every shader is {@linkplain #draft ported},
 * on any thread; then the headers are {@linkplain #settle settled}; then each {@linkplain #portOf port} can be had. Of a
 * header, a shader reads all only if its context is {@linkplain KnownHeaders new}. Of a
 * shader only its own lines are held meanwhile, and of a header each different reading.
 */
public final class HeaderSharing {
    /** One revision of the plan settles nearly all, but a change of layout can lead to another. */
    private static final int MOST_REVISIONS = 3;

    /** Bounds how many shaders port a header whole side by side, and how many threads can work at once. */
    private static final int LARGEST_WAVE = 32;

    /** So few second ports gain less from one another than they lose by waiting. */
    private static final int FEW_AGAIN = 8;

    /** How much source stays in memory. With its port it takes some five bytes a character. */
    private static final int CHARACTERS_IN_MEMORY = 1 << 18;

    private final ProjectPlan plan;
    /** Null if every shader is to read all of its headers. */
    private final @Nullable KnownHeaders known;

    private final Readings readings = new Readings();
    private final Disputes disputes = new Disputes();
    private final Set<Decisions.Made> decided = Collections.newSetFromMap(new IdentityHashMap<>());
    private final OwnFiles ownFiles;
    private final Map<Language, KeptHeaders> headers = new EnumMap<>(Language.class);

    /**
     * Where a shader's port goes.
     *
     * @param path of a file in the port's directory, below the output
     * @param mirrored gives the path below the output that a header's name mirrors, if there is one
     */
    public record Place(String path, Function<String, Optional<String>> mirrored) {
        static final Place ALONE = new Place("", name -> Optional.empty());
    }

    /** One shader on its way. */
    public static final class Draft {
        private final Options options;
        private final boolean withEntry;
        private KeptHeaders.Member member;
        private List<Decisions.Made> decisions;
        private Map<Set<MacrosToTry.HeaderUse>, Options> untried;
        private @Nullable KnownHeaders found;
        private final List<Diagnostic> notes = new ArrayList<>();

        private Draft(Options options, boolean withEntry, KeptHeaders.Member member, Porter porter) {
            this.options = options;
            this.withEntry = withEntry;
            this.member = member;
            decisions = porter.decisions();
            untried = porter.untried();
        }

        public boolean succeeded() {
            return member.draft().document() != null;
        }

        /** Whether some configuration has read less than all of its headers. */
        boolean isAbridged() {
            return member.draft().includers().stream().anyMatch(Includer::abridged);
        }

        public List<Diagnostic> diagnostics() {
            return member.draft().diagnostics();
        }
    }

    public HeaderSharing(ProjectPlan plan) {
        this(plan, true, CHARACTERS_IN_MEMORY);
    }

    /** Without {@code abridges} the ports are the same, and take longer. */
    HeaderSharing(ProjectPlan plan, boolean abridges, long charactersInMemory) {
        ownFiles = new OwnFiles(readings, charactersInMemory);
        this.plan = plan;
        known = abridges ? new KnownHeaders(null) : null;
    }

    /**
     * Divides shaders into the groups that are ported side by side. Each profits from the headers that earlier groups have
     * {@linkplain #learnFrom ported whole}, and from no others, so that nothing depends on threads.
     */
    public static <T> List<List<T>> waves(List<T> shaders) {
        // Neighbours tend to have the same headers. Reversing the bits of their positions puts them in different waves.
        List<T> scattered = IntStream.range(0, shaders.size())
                .boxed()
                .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
                .map(shaders::get)
                .toList();
        List<List<T>> waves = new ArrayList<>();
        for (int done = 0; done < shaders.size(); ) {
            int end = Math.min(shaders.size(), done + Math.max(1, Math.min(LARGEST_WAVE, done / 3)));
            waves.add(scattered.subList(done, end));
            done = end;
        }
        return waves;
    }

    /**
     * Takes the drafts of one wave, in its order. No port may be under way. What the plan is sure to have in the end, it is
     * given now, so that later shaders need not be ported twice.
     */
    public void learnFrom(List<Draft> wave) {
        adoptReadings(wave);
        List<Decisions.Made> fresh = new ArrayList<>();
        boolean newDispute = false;
        for (Draft draft : wave) {
            draft.decisions.stream().filter(decided::add).forEach(fresh::add);
            for (Includer includer : draft.member.draft().includers()) {
                newDispute |= disputes.add(includer.readings());
            }
        }
        if (plan.anticipate(newDispute ? decided : fresh, disputes.headers())) {
            forgetOverturned();
        }
    }

    private void forgetOverturned() {
        if (known != null) {
            known.keepTo(plan);
        }
    }

    private void adoptReadings(List<Draft> wave) {
        for (Draft draft : wave) {
            if (known != null && draft.found != null) {
                known.adopt(draft.found);
            }
            draft.found = null;
        }
    }

    /** Ports a shader whose headers no other has. */
    static Translation alone(Source source, Options options, ProjectPlan plan, boolean withEntry) {
        HeaderSharing sharing =
                new HeaderSharing(new ProjectPlan(plan.stages(), plan.isComplete()), true, Long.MAX_VALUE);
        Draft draft = sharing.draft(source, options, Place.ALONE, withEntry);
        sharing.settle(List.of(draft), steps -> steps.forEach(Runnable::run));
        return sharing.portOf(draft);
    }

    public Draft draft(Source source, Options options, Place place) {
        return draft(source, options, place, true);
    }

    private Draft draft(Source source, Options options, Place place, boolean withEntry) {
        Porter porter = new Porter(plan, withEntry, true);
        KnownHeaders found = known == null ? null : new KnownHeaders(known);
        MergedDraft merged = porter.merge(source, options, readings, found);
        String file = source.name().replace('\\', '/');
        String label = file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "")
                + options.entry()
                        .filter(entry -> !entry.equals("main"))
                        .map(entry -> " " + entry)
                        .orElse("");
        Document document = merged.document();
        OwnFile own = ownFiles.hold(source, document == null ? List.of() : document.lines());
        Draft draft = new Draft(
                options,
                withEntry,
                new KeptHeaders.Member(merged.withoutLines(), own, label, place.path(), place.mirrored()),
                porter);
        draft.found = found;
        return draft;
    }

    /** Takes the drafts in the project's order. {@code workers} runs some steps, on any threads, and waits for them. */
    public void settle(List<Draft> drafts, Consumer<List<Runnable>> workers) {
        List<Draft> ported = drafts.stream().filter(Draft::succeeded).toList();
        agree(ported, workers);
        tryMacros(ported, workers);
    }

    /** The first shader that has a header's use of a macro finds out whether the port depends on its value. */
    private void tryMacros(List<Draft> ported, Consumer<List<Runnable>> workers) {
        Set<MacrosToTry.HeaderUse> tried = new HashSet<>();
        List<Runnable> trials = new ArrayList<>();
        for (Draft draft : ported) {
            List<Runnable> own = new ArrayList<>();
            draft.untried.forEach((uses, configuration) -> {
                Set<MacrosToTry.HeaderUse> fresh = new HashSet<>(uses);
                fresh.removeAll(tried);
                if (tried.addAll(fresh)) {
                    own.add(() -> draft.notes.addAll(new Porter(plan, draft.withEntry, true)
                            .tryHeaderMacros(draft.member.source(), configuration, fresh)));
                }
            });
            draft.untried = Map.of();
            if (!own.isEmpty()) {
                trials.add(() -> own.forEach(Runnable::run));
            }
        }
        workers.accept(trials);
    }

    private void agree(List<Draft> ported, Consumer<List<Runnable>> workers) {
        for (int revision = 0; ; revision++) {
            Set<String> disputed = DeepStack.call(() -> mergeHeaders(ported));
            if (revision == MOST_REVISIONS) {
                return;
            }
            plan.revise(
                    ported.stream().flatMap(draft -> draft.decisions.stream()).toList(), disputed);
            forgetOverturned();
            IdentityHashMap<Decisions.Made, Boolean> allowed = new IdentityHashMap<>();
            List<Draft> again = new ArrayList<>();
            for (Draft draft : ported) {
                if (!draft.decisions.stream().allMatch(made -> allowed.computeIfAbsent(made, plan::allows))) {
                    again.add(draft);
                }
            }
            if (again.isEmpty()) {
                return;
            }
            for (List<Draft> wave : again.size() <= FEW_AGAIN ? List.of(again) : waves(again)) {
                workers.accept(wave.stream()
                        .<Runnable>map(draft -> () -> portAgain(draft))
                        .toList());
                adoptReadings(wave);
            }
        }
    }

    private Set<String> mergeHeaders(List<Draft> ported) {
        Set<String> disputed = new HashSet<>();
        for (Language target : Language.values()) {
            List<KeptHeaders.Member> members = ported.stream()
                    .map(draft -> draft.member)
                    .filter(member -> member.draft().facts().language() == target)
                    .toList();
            KeptHeaders kept = new KeptHeaders(members, target, plan.isComplete());
            headers.put(target, kept);
            disputed.addAll(kept.disputed());
        }
        return disputed;
    }

    /** A shader that cannot keep to the plan keeps its own choices, and its headers then tell it from the others. */
    private void portAgain(Draft draft) {
        KeptHeaders.Member old = draft.member;
        Draft next = draft(old.source(), draft.options, new Place(old.path(), old.mirrored()), draft.withEntry);
        boolean asGood = next.succeeded()
                && next.member.draft().includers().size()
                        == old.draft().includers().size();
        draft.found = next.found;
        draft.member = asGood ? next.member : old;
        draft.untried = asGood ? next.untried : draft.untried;
        draft.decisions = asGood ? next.decisions : List.of();
    }

    public Translation portOf(Draft draft) {
        KeptHeaders.Member member = draft.member;
        if (!draft.succeeded()) {
            return member.draft().alone();
        }
        KeptHeaders kept =
                Objects.requireNonNull(headers.get(member.draft().facts().language()));
        return DeepStack.call(() -> {
            MergedPort port = kept.portOf(member, member.draft().includers());
            if (port == null && draft.isAbridged()) {
                // The kept files may have more under a name than the shader has read.
                List<Includer> whole = new Porter(plan, draft.withEntry, true)
                        .merge(member.source(), draft.options, readings, null)
                        .includers();
                port = whole.size() == member.draft().includers().size() ? kept.portOf(member, whole) : null;
            }
            return port == null ? inlined(draft) : port.noting(draft.notes);
        });
    }

    private MergedPort inlined(Draft draft) {
        Source source = draft.member.source();
        Options whole = draft.options.toBuilder().keepIncludes(false).build();
        Diagnostic warning = MergeProblem.HEADER_INLINED.at(
                Origin.at(new SourceFile(source, null).start()),
                "every header",
                "this shader would mean something else with the shared headers");
        return new Porter(plan, draft.withEntry, true)
                .merge(source, whole, readings, null)
                .alone()
                .noting(List.of(warning));
    }
}
